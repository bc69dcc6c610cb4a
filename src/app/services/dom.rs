//! The few things that are done to the document directly.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, Event, FocusOptions, HtmlElement, HtmlInputElement, IntersectionObserver,
    IntersectionObserverEntry, IntersectionObserverInit, ResizeObserver,
};

use crate::app::state::placeholders;

/// An element counts as near the view within this margin.
const NEAR: &str = "600px 0px";
const FOCUS_TRIES: u32 = 10;
const DRAWING_MILLISECONDS: u32 = 10;

fn all(root: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = root.query_selector_all(selector).ok();
    found.into_iter().flat_map(|list| {
        (0..list.length()).filter_map(move |index| list.get(index)?.dyn_into().ok())
    })
}

/// Highlights the part that `event` points at: its row, its pieces and its keys. This bypasses Yew,
/// so that moving the pointer redraws nothing.
pub fn light_part(root: &Element, event: &Event) {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    let part = target.and_then(|target| {
        target
            .closest("[data-part]")
            .ok()??
            .get_attribute("data-part")
    });
    for element in all(root, "[data-lit]") {
        element.remove_attribute("data-lit").ok();
    }
    let Some(part) = part else { return };
    for element in all(root, &format!("[data-part='{part}']")) {
        element.set_attribute("data-lit", "").ok();
    }
}

pub fn scroll_to(root: &Element, selector: &str) {
    if let Some(element) = all(root, selector).next() {
        element.scroll_into_view();
    }
}

/// Brings an entry to the middle of a list. It scrolls the list alone, and nothing around it.
pub fn centre(list: &Element, selector: &str) {
    let middle = |element: &Element| {
        element.get_bounding_client_rect().top() + f64::from(element.client_height()) / 2.0
    };
    if let Some(entry) = all(list, selector).next() {
        list.scroll_by_with_x_and_y(0.0, middle(&entry) - middle(list));
    }
}

/// If whatever had the focus is gone, gives it to the main part of the page.
pub fn catch_focus(root: &Element) -> Option<()> {
    if root.matches(":focus-within").ok()? {
        return None;
    }
    let in_place = FocusOptions::new();
    in_place.set_prevent_scroll(true);
    all(root, ".main")
        .next()?
        .dyn_into::<HtmlElement>()
        .ok()?
        .focus_with_options(&in_place)
        .ok()
}

/// Moves to the first field whose name starts with `path`, unfolding whatever hides it, and selects
/// its text.
pub fn focus_field(root: &Element, path: &str) {
    seek_field(root.clone(), path.to_owned(), FOCUS_TRIES);
}

/// Yew may not have drawn the field yet. One that is far away is drawn only on a click on its
/// placeholder.
fn seek_field(root: Element, path: String, tries: u32) {
    if tries == 0 || focus_drawn_field(&root, &path).is_some() {
        return;
    }
    let placeholders = placeholders(&path)
        .map(|placeholder| format!("[data-holds='{placeholder}']"))
        .collect::<Vec<_>>()
        .join(",");
    for found in all(&root, &placeholders) {
        if let Some(placeholder) = found.dyn_ref::<HtmlElement>() {
            placeholder.click();
        }
    }
    Timeout::new(DRAWING_MILLISECONDS, move || {
        seek_field(root, path, tries - 1)
    })
    .forget();
}

fn focus_drawn_field(root: &Element, path: &str) -> Option<()> {
    let selector = format!("[name^='{path}'], [data-field='{path}'] select");
    let field: HtmlElement = all(root, &selector).next()?.dyn_into().ok()?;
    if let Ok(Some(details)) = field.closest("details") {
        details.set_attribute("open", "").ok();
    }
    field.focus().ok();
    if let Some(input) = field.dyn_ref::<HtmlInputElement>() {
        input.select();
    }
    Some(())
}

pub fn focused() -> Option<HtmlElement> {
    let mut element = web_sys::window()?.document()?.active_element()?;
    while let Some(inner) = element.shadow_root().and_then(|root| root.active_element()) {
        element = inner;
    }
    element.dyn_into().ok()
}

/// A content security policy may forbid the `style` attribute, but not this.
pub fn set_style(element: &Element, property: &str, value: &str) {
    if let Some(element) = element.dyn_ref::<HtmlElement>() {
        element.style().set_property(property, value).ok();
    }
}

/// Says whenever an element comes near the visible part of the page, or leaves it, until this is
/// dropped.
pub struct VisibilityObserver(
    IntersectionObserver,
    #[expect(dead_code, reason = "the observer calls it")] Closure<dyn Fn(Array)>,
);

impl VisibilityObserver {
    pub fn new(element: &Element, is_near: impl Fn(bool) + 'static) -> Option<Self> {
        let report = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let latest: IntersectionObserverEntry = entries.at(-1).unchecked_into();
            is_near(latest.is_intersecting());
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(NEAR);
        // The root margin does not reach into a pane that scrolls by itself, but this one does.
        Reflect::set(&options, &"scrollMargin".into(), &NEAR.into()).ok()?;
        let observer =
            IntersectionObserver::new_with_options(report.as_ref().unchecked_ref(), &options)
                .ok()?;
        observer.observe(element);
        Some(Self(observer, report))
    }
}

impl Drop for VisibilityObserver {
    fn drop(&mut self) {
        // Reports that are on their way would call a closure that is gone.
        self.0.take_records();
        self.0.disconnect();
    }
}

/// Says an element's width and height, at once and whenever they change, until this is dropped.
pub struct SizeObserver(
    ResizeObserver,
    #[expect(dead_code, reason = "the observer calls it")] Closure<dyn Fn()>,
);

impl SizeObserver {
    pub fn new(element: Element, tell: impl Fn([i32; 2]) + 'static) -> Option<Self> {
        let watched = element.clone();
        let measure = Rc::new(move || tell([element.client_width(), element.client_height()]));
        measure();
        // Drawing anew from within the observer would change sizes again, which browsers report as
        // an error.
        let report = Closure::<dyn Fn()>::new(move || {
            let measure = Rc::clone(&measure);
            Timeout::new(0, move || measure()).forget();
        });
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok()?;
        observer.observe(&watched);
        Some(Self(observer, report))
    }
}

impl Drop for SizeObserver {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// Copies text, or returns `None` if the browser refuses. Over plain HTTP it has no clipboard.
pub async fn copy(text: &str) -> Option<()> {
    let clipboard = Some(web_sys::window()?.navigator().clipboard())
        .filter(|clipboard| !clipboard.is_undefined())?;
    clipboard.write_text(text).await.ok().map(drop)
}
