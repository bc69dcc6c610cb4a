//! The materials that a list gives. Each can be left out, renamed, or merged into another.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Chooser;
use super::shapes::{self, Scale};
use crate::app::components::Page;
use crate::app::components::controls::{is_checked, kind_segments, select};
use crate::import::{Group, GroupChoices, Reading};
use crate::messages::say;

/// With more materials, it takes too long to untick them one by one.
const FEW_GROUPS: usize = 3;
/// Each material offers all the others to merge into, so with more the page would grow too large.
/// They can still be merged by giving them one name.
const MOST_GROUPS_IN_FULL: usize = 100;

pub fn view(page: &Page, reading: &Reading, chooser: &Chooser) -> Html {
    let keys: Vec<String> = reading
        .groups
        .iter()
        .map(|group| group.key.clone())
        .collect();
    let keep_all = |is_kept: bool| {
        let keys = keys.clone();
        chooser.on(move |choices, _: MouseEvent| {
            for key in &keys {
                choices.groups.entry(key.clone()).or_default().is_left_out = !is_kept;
            }
        })
    };
    let list = Materials {
        page,
        reading,
        chooser,
        scale: Scale::of(&reading.groups),
    };
    html! {
        <section class="found">
            if reading.groups.len() > FEW_GROUPS {
                <header>
                    <h3>{say!(page, "import-materials", count = reading.groups.len())}</h3>
                    <button class="quiet" onclick={keep_all(true)}>{say!(page, "keep-all")}</button>
                    <button class="quiet" onclick={keep_all(false)}>{say!(page, "keep-none")}</button>
                </header>
            }
            <ul class="card groups">{for reading.groups.iter().map(|group| list.row(group))}</ul>
        </section>
    }
}

struct Materials<'a> {
    page: &'a Page,
    reading: &'a Reading,
    chooser: &'a Chooser,
    scale: Scale,
}

impl Materials<'_> {
    fn chosen(&self, group: &Group) -> GroupChoices {
        self.chooser
            .choices()
            .groups
            .get(&group.key)
            .cloned()
            .unwrap_or_default()
    }

    fn on<E>(&self, group: &Group, change: impl Fn(&mut GroupChoices, E) + 'static) -> Callback<E> {
        let key = group.key.clone();
        self.chooser
            .on(move |choices, event| change(choices.groups.entry(key.clone()).or_default(), event))
    }

    fn row(&self, group: &Group) -> Html {
        let page = self.page;
        let chosen = self.chosen(group);
        let host = self.reading.host_of(group, self.chooser.choices());
        let is_in_full = self.reading.groups.len() <= MOST_GROUPS_IN_FULL && !chosen.is_left_out;
        let keep = self.on(group, |chosen, event| {
            chosen.is_left_out = !is_checked(event)
        });
        let rename = self.on(group, |chosen, event: InputEvent| {
            chosen.name = Some(event.target_unchecked_into::<HtmlInputElement>().value());
        });
        html! {
            <li key={group.key.clone()} class={classes!(chosen.is_left_out.then_some("left-out"))}>
                <input type="checkbox" checked={!chosen.is_left_out} onchange={keep}
                    aria-label={say!(page, "keep-material", name = group.name(page))} />
                <input type="text" class="name" value={chosen.name.unwrap_or_else(|| group.title.clone())}
                    placeholder={group.name(page)} disabled={chosen.is_left_out || host.is_some()} oninput={rename}
                    aria-label={say!(page, "material-name-of", name = group.name(page))} />
                <span class="muted contents">{group.contents(page)}</span>
                if !chosen.is_left_out {
                    <div class="options">
                        if is_in_full {
                            {self.merge_select(group, host)}
                        }
                        {kind_segments(page, group.kind, self.on(group, |chosen, kind| chosen.kind = Some(kind)))}
                    </div>
                }
                if is_in_full {
                    {shapes::view(group, self.scale)}
                }
            </li>
        }
    }

    /// Merging goes one step deep: a material that takes others cannot be merged itself.
    fn merge_select(&self, group: &Group, host: Option<&Group>) -> Html {
        let page = self.page;
        let choices = self.chooser.choices();
        let groups = &self.reading.groups;
        let is_host = choices
            .groups
            .values()
            .any(|other| other.merged_into.as_ref() == Some(&group.key) && !other.is_left_out);
        let could_take = |other: &&Group| {
            let chosen = self.chosen(other);
            other.key != group.key
                && other.kind == group.kind
                && !chosen.is_left_out
                && chosen.merged_into.is_none()
        };
        let hosts: Vec<&Group> = groups.iter().filter(could_take).collect();
        if is_host || hosts.is_empty() && host.is_none() {
            return Html::default();
        }
        let apart = if host.is_some() {
            say!(page, "merge-apart")
        } else {
            say!(page, "merge-none")
        };
        let mut options = vec![(None, apart)];
        for (index, other) in hosts.iter().enumerate() {
            let name = self.chosen(other).name.unwrap_or_else(|| other.name(page));
            options.push((Some(index), say!(page, "merge-into", name = name)));
        }
        let keys: Vec<String> = hosts.iter().map(|other| other.key.clone()).collect();
        let present = host.and_then(|host| keys.iter().position(|key| *key == host.key));
        let change = self.on(group, move |chosen, index: Option<usize>| {
            chosen.merged_into = index.map(|index| keys[index].clone());
        });
        select(
            say!(page, "merge-label", name = group.name(page)),
            options,
            present,
            change,
        )
    }
}
