//! The few things that are done to the document directly.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement};

fn all(root: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = root.query_selector_all(selector).ok();
    found.into_iter().flat_map(|list| (0..list.length()).filter_map(move |index| list.get(index)?.dyn_into().ok()))
}

/// Lights everything of the part that `event` points at: its row, its pieces and its keys. This goes past Yew, so that
/// moving the pointer redraws nothing.
pub fn light_part(root: &Element, event: &Event) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let part = target.and_then(|target| target.closest("[data-part]").ok()??.get_attribute("data-part"));
    for element in all(root, "[data-lit]") {
        element.remove_attribute("data-lit").ok();
    }
    for element in part.iter().flat_map(|part| all(root, &format!("[data-part='{part}']"))) {
        element.set_attribute("data-lit", "").ok();
    }
}

pub fn scroll_to(root: &Element, selector: &str) {
    all(root, selector).take(1).for_each(|element| element.scroll_into_view());
}

/// If whatever had the focus is gone, gives it to the main part of the page.
pub fn catch_focus(root: &Element) -> Option<()> {
    if root.matches(":focus-within").ok()? {
        return None;
    }
    let in_place = FocusOptions::new();
    in_place.set_prevent_scroll(true);
    all(root, "main").next()?.dyn_into::<HtmlElement>().ok()?.focus_with_options(&in_place).ok()
}

/// Moves to the first input whose name starts with `path`, unfolding whatever hides it.
pub fn focus_field(root: &Element, path: &str) -> Option<()> {
    let input: HtmlElement = all(root, &format!("input[name^='{path}']")).next()?.dyn_into().ok()?;
    if let Ok(Some(details)) = input.closest("details") {
        details.set_attribute("open", "").ok();
    }
    input.focus().ok()
}
