//! What the page shows: the order on the left, the plan on the right.

mod adviser;
mod app;
mod backup;
mod controls;
mod dialog;
mod eviction;
mod hooks;
mod icon;
mod importer;
mod jobs;
mod language;
mod lazy;
mod notice;
mod offer;
mod order;
mod output;
mod overlay;
mod page;
mod plan;
mod refused_plan;
mod share;
mod status;
mod toolbar;
mod welcome;
mod workshop;

pub use app::{App, Properties as Setup};
pub use hooks::{GivenJob, Printer};
use overlay::Overlay;
use page::{Page, use_page};
