//! A stretch of a long list that is drawn only while it is near the visible part of the page, or
//! has the focus.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::app::services::dom::VisibilityObserver;

const FIRST_TURN_MILLISECONDS: u32 = 500;
const TURN_MILLISECONDS: u32 = 40;

#[derive(PartialEq, Properties)]
pub struct Properties {
    /// The name by which [`focus_field`](crate::app::services::dom::focus_field) finds its
    /// placeholder.
    #[prop_or_default]
    pub holds: Option<String>,
    /// Its estimated height in pixels, which serves until it has been drawn and measured.
    pub height: usize,
    /// Its position in a list that is short enough to be drawn whole, as text search and screen
    /// readers need. The first is drawn at once and the others in turn, so that what is in view
    /// does not wait for them.
    pub turn: Option<usize>,
    pub draw: Callback<(), Html>,
}

#[component]
pub fn Lazy(
    Properties {
        holds,
        height,
        turn,
        draw,
    }: &Properties,
) -> Html {
    let element = use_node_ref();
    let is_near = use_state_eq(|| false);
    let has_had_turn = use_state_eq(|| false);
    let give_turn = has_had_turn.setter();
    use_effect_with(turn.filter(|&turn| turn > 0), |turn| {
        let wait = |turn: usize| {
            Timeout::new(
                FIRST_TURN_MILLISECONDS + TURN_MILLISECONDS * turn as u32,
                move || give_turn.set(true),
            )
        };
        let timeout = turn.map(wait);
        move || drop(timeout)
    });
    let is_eager = turn.is_some_and(|turn| turn == 0 || *has_had_turn);
    let measured = use_memo(*height, |&height| Cell::new(height));
    let setter = is_near.setter();
    let show = Callback::from({
        let setter = setter.clone();
        move |_| setter.set(true)
    });
    let watched = element.clone();
    let kept = Rc::clone(&measured);
    use_effect_with((is_eager, *height), move |&(is_eager, _)| {
        let observer = watched
            .cast::<Element>()
            .filter(|_| !is_eager)
            .map(|element| {
                VisibilityObserver::new(&element.clone(), move |is_near| {
                    kept.set(element.client_height() as usize);
                    setter.set(is_near || element.matches(":focus-within").unwrap_or(true));
                })
            });
        move || drop(observer)
    });
    let is_drawn = is_eager || *is_near;
    html! {
        <div class="lazy" ref={element} data-holds={holds.clone().filter(|_| !is_drawn)} onclick={show}>
            if is_drawn {
                {draw.emit(())}
            } else {
                // The height is an SVG attribute, as a content security policy may forbid `style`.
                <svg class="spacer" height={measured.get().to_string()} aria-hidden="true" />
            }
        </div>
    }
}
