//! What the page's address asks for, and which job this tab shows.

use wasm_bindgen::JsValue;
use web_sys::Url;

use crate::app::state::link;

pub enum Arrival {
    Example(String),
    /// A fragment that carries a job.
    Link(String),
    /// The id of the job that this tab showed before it was reloaded.
    Stored(String),
}

fn address() -> Option<Url> {
    Url::new(&web_sys::window()?.location().href().ok()?).ok()
}

pub fn arrival() -> Option<Arrival> {
    let address = address()?;
    let link = Some(address.hash()).filter(|fragment| link::is_link(fragment)).map(Arrival::Link);
    let stored = || web_sys::window()?.history().ok()?.state().ok()?.as_string().map(Arrival::Stored);
    link.or_else(|| address.search_params().get("example").map(Arrival::Example)).or_else(stored)
}

/// A reload then shows this job with its edits, and not the example or link that it began as.
pub fn remember(id: &str) -> Option<()> {
    let address = bare_address()?;
    web_sys::window()?.history().ok()?.replace_state_with_url(&JsValue::from_str(id), "", Some(&address)).ok()
}

/// With no example and no job in it.
pub fn bare_address() -> Option<String> {
    let address = address()?;
    address.search_params().delete("example");
    address.set_hash("");
    Some(address.href())
}
