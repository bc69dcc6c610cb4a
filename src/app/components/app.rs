//! The root: it joins the order, its faults and its search.

use std::rc::Rc;

use yew::prelude::*;

use super::Page;
use super::adviser::Adviser;
use super::hooks::{Source, use_leave_warning, use_lot_focus, use_opener, use_search, use_undo_keys};
use super::icon::Icon;
use super::order::{Advanced, Comparison, Faults, OrderForm};
use super::plan::PlanPane;
use super::toolbar::Toolbar;
use super::welcome::Welcome;
use crate::app::services::{dom, fresh_seed};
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
    let root = use_node_ref();
    let state = use_reducer(State::default);
    let settings = use_state(|| Settings::new(fresh_seed()));
    let (advised_lot, head_start) = (use_state(|| None), use_state(|| None));
    let page = Page {
        catalogue: use_memo((), |()| Catalogue::english()),
        dispatcher: state.dispatcher(),
        adviser: advised_lot.setter(),
    };

    let request =
        use_memo((Rc::clone(&state.order), (*settings).clone()), |(order, settings)| validate(order, settings));
    let search = use_search(request.as_ref().clone().ok(), (*head_start).clone(), state.order.lots.is_empty());
    let faults = Faults::new(request.as_ref().as_ref().err());
    let notice = use_state(|| None);
    let open = use_opener(&page, state.has_unsaved_work(), notice.setter());
    use_leave_warning(state.has_unsaved_work());
    use_undo_keys(&page);
    use_lot_focus(root.clone(), &state.order);

    let light = {
        let root = root.clone();
        Callback::from(move |event: Event| root.cast().iter().for_each(|root| dom::light_part(root, &event)))
    };
    let show_fault = {
        let (root, field) = (root.clone(), faults.first_field());
        Callback::from(move |()| _ = root.cast().and_then(|root| dom::focus_field(&root, &field)))
    };
    let show_plan = {
        let root = root.clone();
        move |_| root.cast().iter().for_each(|root| dom::scroll_to(root, ".plan"))
    };
    let dismiss = {
        let notice = notice.setter();
        move |_| notice.set(None)
    };
    let change_settings = {
        let settings = settings.setter();
        Callback::from(move |changed| settings.set(changed))
    };
    let adviser = advised_lot.filter(|&index| index < state.order.lots.len()).map(|index| {
        let present = search.shown.clone().filter(|_| search.is_current).map(|(_, plan)| plan);
        let options = settings.options().unwrap_or_default();
        html! { <Adviser order={Rc::clone(&state.order)} {index} {options} {present} head_start={head_start.setter()} /> }
    });

    html! {
        <ContextProvider<Page> context={page.clone()}>
            <div class="app" ref={root} onpointerover={light.reform(Event::from)} onfocusin={light.reform(Event::from)}>
                <Toolbar state={(*state).clone()} open={open.reform(Source::File)} can_print={search.is_current} />
                if let Some(text) = &*notice {
                    <div class="notice banner" role="alert">
                        <p>{text}</p>
                        <button class="quiet" onclick={dismiss} aria-label={say!(page, "dismiss")}>{Icon::Cross}</button>
                    </div>
                }
                if state.order.lots.is_empty() {
                    <Welcome unit={state.order.unit} open_example={open.reform(Source::Example)} />
                } else {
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
                }
                if let Some(adviser) = adviser {
                    {adviser}
                }
            </div>
        </ContextProvider<Page>>
    }
}
