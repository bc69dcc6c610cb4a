//! What the page's address asks for, and which job this tab shows.

use wasm_bindgen::JsValue;
use web_sys::Url;

use super::Source;
use crate::app::state::link;

fn address() -> Option<Url> {
    Url::new(&web_sys::window()?.location().href().ok()?).ok()
}

/// Failing an example or a link, the job that this tab showed before it was reloaded.
pub fn arrival() -> Option<Source> {
    let address = address()?;
    let link = Some(address.hash())
        .filter(|fragment| link::is_link(fragment))
        .map(Source::Link);
    let stored = || {
        web_sys::window()?
            .history()
            .ok()?
            .state()
            .ok()?
            .as_string()
            .map(Source::Stored)
    };
    link.or_else(|| address.search_params().get("example").map(Source::Example))
        .or_else(stored)
}

/// A reload then shows this job with its edits, and not the example or link that it began as.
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

/// With no example and no job in it.
pub fn bare_address() -> Option<String> {
    let address = address()?;
    address.search_params().delete("example");
    address.set_hash("");
    Some(address.href())
}
