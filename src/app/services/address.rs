//! What the page's address asks for, and which job this tab shows.

use wasm_bindgen::JsValue;
use web_sys::Url;

use super::Source;
use crate::app::state::link;

fn address() -> Option<Url> {
    Url::new(&web_sys::window()?.location().href().ok()?).ok()
}

/// What the page should open: the address's link or example, or else the job that this tab showed
/// before it was reloaded.
pub fn arrival() -> Option<Source> {
    let address = address()?;
    let fragment = address.hash();
    if link::is_link(&fragment) {
        return Some(Source::Link(fragment));
    }
    if let Some(name) = address.search_params().get("example") {
        return Some(Source::Example(name));
    }
    let history = web_sys::window()?.history().ok()?;
    history.state().ok()?.as_string().map(Source::Stored)
}

/// Notes the open job in the history. A reload then shows it with its edits, and not the example or
/// link that it began as.
pub fn remember(id: &str) -> Option<()> {
    let address = bare_address()?;
    web_sys::window()?
        .history()
        .ok()?
        .replace_state_with_url(&JsValue::from_str(id), "", Some(&address))
        .ok()
}

pub fn reload() -> Option<()> {
    web_sys::window()?.location().reload().ok()
}

/// The page's address, with no example and no job in it.
pub fn bare_address() -> Option<String> {
    let address = address()?;
    address.search_params().delete("example");
    address.set_hash("");
    Some(address.href())
}
