//! The root: it joins the order, its faults, its search and what is stored.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::adviser::Adviser;
use super::hooks::{Source, use_lot_focus, use_opener, use_search, use_storage, use_undo_keys};
use super::importer::Importer;
use super::jobs::Jobs;
use super::notice::{Notice, storage_trouble};
use super::order::{Advanced, Comparison, Faults, Materials, OrderForm};
use super::plan::PlanPane;
use super::share::Share;
use super::toolbar::Toolbar;
use super::welcome::Welcome;
use super::{Overlay, Page};
use crate::app::services::library::Library;
use crate::app::services::{address, dom, fresh_id, fresh_seed};
use crate::app::state::{Settings, State, as_job_file};
use crate::messages::{Catalogue, say};
use crate::model::{InputError, Job, JobFile};
use crate::solve::Options;

fn validate(order: &JobFile, settings: &Settings) -> Result<(Rc<Job>, Options), InputError> {
    let (job, options) = (as_job_file(order).validate()?, settings.options()?);
    options.validate(&job)?;
    Ok((Rc::new(job), options))
}

#[component]
pub fn App() -> Html {
    let (root, picker) = (use_node_ref(), use_node_ref());
    let state = use_reducer(|| State::new(fresh_id(), JobFile::default()));
    let settings = use_state(|| Settings::new(fresh_seed()));
    let (overlay, notice, head_start) = (use_state(|| None), use_state(|| None::<Notice>), use_state(|| None));
    let page = Page {
        catalogue: use_memo((), |()| Catalogue::english()),
        dispatcher: state.dispatcher(),
        library: Library::clone(&use_memo((), |()| Library::new())),
        overlay: overlay.setter(),
        notice: notice.setter(),
    };

    let request =
        use_memo((Rc::clone(&state.order), (*settings).clone()), |(order, settings)| validate(order, settings));
    let search = use_search(request.as_ref().clone().ok(), (*head_start).clone(), &state);
    let faults = Faults::new(request.as_ref().as_ref().err());
    let stored = use_storage(&page, &state);
    let open = use_opener(&page, stored.is_loaded);
    use_undo_keys(&page);
    use_lot_focus(root.clone(), &state.order);

    let light = {
        let root = root.clone();
        Callback::from(move |event: Event| root.cast().iter().for_each(|root| dom::light_part(root, &event)))
    };
    let show_fault = {
        let (root, field) = (root.clone(), faults.first_field());
        Callback::from(move |()| root.cast().iter().for_each(|root| dom::focus_field(root, &field)))
    };
    let show_plan = {
        let root = root.clone();
        move |_| root.cast().iter().for_each(|root| dom::scroll_to(root, ".plan"))
    };
    let change_settings = {
        let settings = settings.setter();
        Callback::from(move |changed| settings.set(changed))
    };
    let pick = {
        let picker = picker.clone();
        Callback::from(move |()| picker.cast().iter().for_each(|picker: &HtmlInputElement| picker.click()))
    };
    let order = Rc::clone(&state.order);
    let dialog = match (*overlay).clone() {
        Some(Overlay::Adviser(index)) if index < order.lots.len() => {
            let present = search.shown.clone().filter(|_| search.is_current).map(|(_, plan)| plan);
            let options = settings.options().unwrap_or_default();
            html! { <Adviser {order} {index} {options} {present} head_start={head_start.setter()} /> }
        }
        Some(Overlay::Importer(input)) => html! { <Importer {input} {order} {pick} open={open.clone()} /> },
        Some(Overlay::Jobs) => {
            html! { <Jobs jobs={Rc::clone(&stored.jobs)} current={state.id.clone()} open={open.clone()} /> }
        }
        Some(Overlay::Share) => html! { <Share {order} /> },
        Some(Overlay::Adviser(_)) | None => Html::default(),
    };
    // The first screen would only flash by.
    let awaits_job = !stored.is_loaded && address::arrival().is_some();

    html! {
        <ContextProvider<Page> context={page.clone()}>
        <ContextProvider<Materials> context={Materials(Rc::clone(&stored.materials))}>
            <div class="app" ref={root} onpointerover={light.reform(Event::from)} onfocusin={light.reform(Event::from)}>
                <Toolbar state={(*state).clone()} open={open.reform(Source::File)} {picker} can_print={search.is_current} />
                if let Some(trouble) = stored.trouble {
                    {storage_trouble(&page, trouble)}
                }
                if let Some(notice) = &*notice {
                    {notice.view(&page)}
                }
                if !state.order.lots.is_empty() {
                    <main class="workspace" tabindex="-1">
                        <section class="order" aria-label={say!(page, "order")}>
                            <OrderForm order={Rc::clone(&state.order)} faults={faults.clone()}
                                was_just_converted={state.was_just_converted()} />
                            <Advanced settings={(*settings).clone()} faults={faults.clone()} change={change_settings}>
                                if let Ok((job, options)) = request.as_ref().clone() {
                                    <Comparison {job} {options} on_start={search.run.stop.clone()} />
                                }
                            </Advanced>
                            if search.is_current {
                                <button class="to-plan" onclick={show_plan}>{say!(page, "go-to-plan")}</button>
                            }
                        </section>
                        <PlanPane {search} {faults} {show_fault} />
                    </main>
                } else if !awaits_job {
                    <Welcome unit={state.order.unit} jobs={Rc::clone(&stored.jobs)} {open} />
                }
                <div>{dialog}</div>
            </div>
        </ContextProvider<Materials>>
        </ContextProvider<Page>>
    }
}
