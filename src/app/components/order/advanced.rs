//! Method, time, effort and seed, folded away.

use yew::prelude::*;

use super::faults::Faults;
use crate::app::components::controls::{Input, select};
use crate::app::components::{Page, use_page};
use crate::app::state::Settings;
use crate::messages::say;
use crate::solve::{Method, Options};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub settings: Settings,
    pub faults: Faults,
    pub change: Callback<Settings>,
    pub children: Html,
}

#[component]
pub fn Advanced(
    Properties {
        settings,
        faults,
        change,
        children,
    }: &Properties,
) -> Html {
    let page = use_page();
    let number =
        |name: &str, label: String, hint: String, text: fn(&mut Settings) -> &mut String| {
            let value = text(&mut settings.clone()).clone();
            let settings = settings.clone();
            let change = change.reform(move |typed| {
                let mut settings = settings.clone();
                *text(&mut settings) = typed;
                settings
            });
            Input {
                name: name.to_owned(),
                label,
                value,
                hint,
                keyboard: "decimal",
                fault: faults.of(name, &page),
                change,
            }
            .in_figures_of(page.language)
            .labelled()
        };
    let methods = Method::ALL
        .iter()
        .map(|&method| (method, method_title(&page, method)))
        .collect();
    let others = settings.clone();
    let choose = change.reform(move |method| Settings {
        method,
        ..others.clone()
    });
    let usual_time = if settings.effort.is_empty() {
        Options::DEFAULT_TIME.as_secs().to_string()
    } else {
        say!(page, "unlimited")
    };
    html! {
        <details class="card advanced">
            <summary>{say!(page, "advanced")}</summary>
            {select(say!(page, "method"), methods, settings.method, choose)}
            <div class="fields">
                {number("time", say!(page, "time"), usual_time, |settings| &mut settings.time)}
                {number("effort", say!(page, "effort"), say!(page, "unlimited"), |settings| &mut settings.effort)}
                {number("seed", say!(page, "seed"), "0".to_owned(), |settings| &mut settings.seed)}
            </div>
            <p class="muted">{say!(page, "effort-text")}</p>
            {number(
                "fewerPatterns",
                say!(page, "fewer-patterns"),
                say!(page, "fewer-patterns-hint"),
                |settings| &mut settings.fewer_patterns,
            )}
            {children.clone()}
        </details>
    }
}

pub fn method_title(page: &Page, method: Method) -> String {
    match method {
        Method::Auto => say!(page, "method-auto"),
        Method::Ffd => say!(page, "method-ffd"),
        Method::Bfd => say!(page, "method-bfd"),
        Method::Rffd => say!(page, "method-rffd"),
        Method::RecursiveRffd => say!(page, "method-r-rffd"),
        Method::Ga => say!(page, "method-ga"),
        Method::Enumerate => say!(page, "method-enumerate"),
        Method::Mpga => say!(page, "method-mpga"),
    }
}
