//! The root: it joins the order, its faults, its search and what is stored.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::eviction::EvictionWarning;
use super::hooks::{
    GivenJob, Printer, Search, use_host, use_lot_focus, use_opener, use_search, use_storage,
    use_undo_keys,
};
use super::language::LanguageChoice;
use super::notice::{Notice, storage_trouble, update_offer};
use super::order::{Advanced, Comparison, Faults, OrderForm};
use super::overlay::DialogContext;
use super::page::Page;
use super::plan::PlanPane;
use super::refused_plan::RefusedPlan;
use super::toolbar::Toolbar;
use super::welcome::Welcome;
use crate::app::services::host::Host;
use crate::app::services::store::{Attachment, Contents, Materials, Store};
use crate::app::services::{Source, address, dom, fresh_id, fresh_seed};
use crate::app::state::{HostConfig, Settings, State, as_job_file};
use crate::messages::{Locale, say};
use crate::model::{InputError, Job, JobFile};
use crate::solve::Options;

#[derive(Clone, PartialEq, Properties)]
pub struct Properties {
    pub host: Host,
    pub printer: Printer,
    pub locale: Rc<Locale>,
    /// What the host page has set. It is `None` unless the planner is embedded.
    pub host_config: Option<Rc<HostConfig>>,
    /// The latest job that the host page has set.
    pub given: Option<Rc<GivenJob>>,
    pub has_update: bool,
}

fn validate(
    order: &JobFile,
    settings: &Settings,
    page: &Page,
) -> Result<(Rc<Job>, Options), InputError> {
    if let Some(catalogue) = page.lock() {
        catalogue.admit(order)?;
    }
    let job = as_job_file(order).validate()?;
    let options = settings.options()?;
    options.validate(&job)?;
    Ok((Rc::new(job), options))
}

/// The notice for a plan of the open job that fails the checks, whether it is still the kept one or
/// was set aside.
fn refused_plan(state: &State, stored: &Contents, search: &Search) -> Option<Html> {
    let owner = if search.is_kept_refused {
        &state.id
    } else {
        stored.set_aside(&state.id)?
    };
    let text = stored.attached(owner, Attachment::Plan)?;
    let job_name = state.order.name.clone();
    Some(html! { <RefusedPlan owner={owner.to_owned()} {text} {job_name} /> })
}

#[component]
pub fn App(
    Properties {
        host,
        printer,
        locale,
        host_config,
        given,
        has_update,
    }: &Properties,
) -> Html {
    let root = use_node_ref();
    let picker = use_node_ref();
    let state = use_reducer(|| match host_config {
        Some(host_config) => State::embedded(
            fresh_id(),
            given.as_ref().map(|given| given.job.clone()),
            Rc::clone(host_config),
        ),
        None => State::new(fresh_id(), JobFile::default()),
    });
    let settings = use_state(|| Settings::new(fresh_seed()));
    let overlay = use_state(|| None);
    let notice = use_state(|| None::<Notice>);
    let head_start = use_state(|| None);
    let page = Page {
        locale: Rc::clone(locale),
        host: host.clone(),
        host_config: host_config.clone(),
        dispatcher: state.dispatcher(),
        store: Store::clone(&use_memo((), |()| {
            if host_config.is_some() {
                Store::transient()
            } else {
                Store::new()
            }
        })),
        overlay: overlay.setter(),
        notice: notice.setter(),
    };

    let request = use_memo(
        (Rc::clone(&state.order), (*settings).clone(), page.clone()),
        |(order, settings, page)| validate(order, settings, page),
    );
    let stored = use_storage(&page, &state);
    let search = use_search(
        &page,
        &state,
        &stored,
        request.as_ref().clone().ok(),
        (*head_start).clone(),
    );
    printer.load(&page, &search);
    let faults = Faults::new(request.as_ref().as_ref().err());
    let open = use_opener(&page, stored.is_loaded);
    use_host(&page, &state, &search, given.clone());
    use_undo_keys(&page);
    use_lot_focus(root.clone(), &state);

    let light = {
        let root = root.clone();
        Callback::from(move |event: Event| {
            if let Some(root) = root.cast() {
                dom::light_part(&root, &event);
            }
        })
    };
    let show_fault = {
        let root = root.clone();
        let field = faults.first_field();
        Callback::from(move |()| {
            if let Some(root) = root.cast() {
                dom::focus_field(&root, &field);
            }
        })
    };
    let show_plan = {
        let root = root.clone();
        move |_| {
            if let Some(root) = root.cast() {
                dom::scroll_to(&root, ".plan");
            }
        }
    };
    let change_settings = {
        // New settings ask for a new plan. A kept one stays if it is being cut, or if it was
        // refused and so never shown.
        let is_being_cut = stored.attached(&state.id, Attachment::Ticks).is_some();
        let stays = is_being_cut || search.is_kept_refused;
        let settings = settings.setter();
        let store = page.store.clone();
        let kept = Attachment::Plan.id(&state.id);
        Callback::from(move |changed| {
            if !stays {
                store.delete(&kept);
            }
            settings.set(changed);
        })
    };
    let pick = {
        let picker = picker.clone();
        Callback::from(move |()| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.click();
            }
        })
    };
    let dialog_context = DialogContext {
        state: &state,
        stored: &stored,
        search: &search,
        printer,
        options: settings.options().unwrap_or_default(),
        head_start: head_start.setter(),
        open: &open,
        pick,
    };
    let dialog = (*overlay)
        .clone()
        .and_then(|overlay| dialog_context.dialog(overlay));
    // While a job is about to open, the first screen is left out, as it would only flash by.
    let awaits_job = !page.is_embedded() && !stored.is_loaded && address::arrival().is_some();

    html! {
        <ContextProvider<Page> context={page.clone()}>
        <ContextProvider<Materials> context={Materials(Rc::clone(&stored.materials))}>
            <div class="app" ref={root} onpointerover={light.reform(Event::from)} onfocusin={light.reform(Event::from)}>
                <Toolbar state={(*state).clone()} open={open.reform(Source::File)} {picker} can_print={search.is_current} />
                if let Some(trouble) = stored.trouble {
                    {storage_trouble(&page, trouble)}
                }
                if let Some(refused) = refused_plan(&state, &stored, &search) {
                    {refused}
                }
                if !page.is_embedded() {
                    // Yew misplaces the neighbours of a component that draws nothing, unless an
                    // element holds its place.
                    <div class="eviction-place">
                        <EvictionWarning stored={stored.clone()} has_edited={state.can_undo()} />
                    </div>
                }
                if *has_update {
                    {update_offer(&page)}
                }
                if let Some(notice) = &*notice {
                    {notice.view(&page)}
                }
                if !state.order.lots.is_empty() {
                    <@{page.main_tag()} class="main workspace" tabindex="-1">
                        <section class="order" aria-label={say!(page, "order")}>
                            <OrderForm order={Rc::clone(&state.order)} faults={faults.clone()}
                                was_just_converted={state.was_just_converted()} />
                            if page.lock().is_none() {
                                <Advanced settings={(*settings).clone()} faults={faults.clone()} change={change_settings}>
                                    if let Ok((job, options)) = request.as_ref().clone() {
                                        <Comparison {job} {options} on_start={search.run.stop.clone()} />
                                    }
                                </Advanced>
                            }
                            <LanguageChoice />
                            if search.is_current {
                                <button class="to-plan" onclick={show_plan}>{say!(page, "go-to-plan")}</button>
                            }
                        </section>
                        <PlanPane id={state.id.clone()} order={Rc::clone(&state.order)}
                            bookings={stored.attached(&state.id, Attachment::Offcuts)}
                            {search} {faults} {show_fault} />
                    </@>
                } else if !awaits_job {
                    <Welcome unit={state.order.unit} jobs={Rc::clone(&stored.jobs)} {open} />
                }
                <div>{dialog}</div>
            </div>
        </ContextProvider<Materials>>
        </ContextProvider<Page>>
    }
}
