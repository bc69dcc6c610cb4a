//! A stretch of a long list that is drawn only while it is near the visible part of the page, or has the focus.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::app::services::dom::Lookout;

#[derive(PartialEq, Properties)]
pub struct Properties {
    /// Its name for [`focus_field`](crate::app::services::dom::focus_field).
    #[prop_or_default]
    pub holds: Option<String>,
    /// In pixels, until it has been drawn and measured.
    pub height: usize,
    /// Always drawn.
    pub is_eager: bool,
    pub draw: Callback<(), Html>,
}

#[component]
pub fn Lazy(Properties { holds, height, is_eager, draw }: &Properties) -> Html {
    let (element, is_near) = (use_node_ref(), use_state_eq(|| false));
    let measured = use_memo(*height, |&height| Cell::new(height));
    let setter = is_near.setter();
    let show = Callback::from({
        let setter = setter.clone();
        move |_| setter.set(true)
    });
    let (watched, kept) = (element.clone(), Rc::clone(&measured));
    use_effect_with((*is_eager, *height), move |&(is_eager, _)| {
        let lookout = watched.cast::<Element>().filter(|_| !is_eager).map(|element| {
            Lookout::new(&element.clone(), move |is_near| {
                kept.set(element.client_height() as usize);
                setter.set(is_near || element.matches(":focus-within").unwrap_or(true));
            })
        });
        move || drop(lookout)
    });
    let is_drawn = *is_eager || *is_near;
    html! {
        <div class="lazy" ref={element} data-holds={holds.clone().filter(|_| !is_drawn)} onclick={show}>
            if is_drawn {
                {draw.emit(())}
            } else {
                // Its height is no `style`, which a content security policy may forbid.
                <svg class="spacer" height={measured.get().to_string()} aria-hidden="true" />
            }
        </div>
    }
}
