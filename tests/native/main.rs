//! Tests of the library and the command, from the outside. They are one program, so that it is linked once.

mod advice;
mod advice_on_stock;
mod bad_input;
mod bars;
mod brute_force;
mod catalogues;
mod command;
mod exports;
mod import;
mod kitchens;
mod library;
mod messages;
mod papers;
mod pitfalls;
mod plans;
mod properties;
mod references;
mod saw;
mod sheets;
mod support;
mod tables;
