//! The page: `state` holds the order, `services` talk to the browser, and `components` show it all.

mod components;
mod services;
mod state;

/// Starts the page.
pub fn main() {
    yew::Renderer::<components::App>::new().render();
}
