//! Words messages with Fluent, which by itself would write every number as Rust does.

use std::cell::Cell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::{Argument, Message, Notation};

thread_local! {
    /// The notation of the message that is being worded. A count must reach Fluent as a number, to
    /// choose a plural form, and the hook that then writes it is a plain `fn` with no state.
    static NOTATION: Cell<Notation> = const { Cell::new(Notation::POINT) };
}

/// The messages of one language.
pub struct Wording(FluentBundle<FluentResource>);

impl Wording {
    /// A message that cannot be parsed is left out, and the others still serve.
    pub fn new(tag: &str, source: &str) -> Self {
        let resource =
            FluentResource::try_new(source.to_owned()).unwrap_or_else(|(parsed, _)| parsed);
        let mut bundle = FluentBundle::new(vec![tag.parse().unwrap_or_default()]);
        // The marks that isolate right-to-left text would end up in exported files.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| write_count(value)));
        bundle.add_resource_overriding(resource);
        Self(bundle)
    }

    /// A message that this language lacks is shown as its id.
    pub fn text(&self, message: &Message, notation: Notation) -> String {
        let pattern = self.0.get_message(&message.id).and_then(|own| own.value());
        let Some(pattern) = pattern else {
            return message.id.to_string();
        };
        let mut arguments = FluentArgs::with_capacity(message.arguments.len());
        for (name, argument) in &message.arguments {
            let value = match argument {
                Argument::Count(count) => FluentValue::from(*count),
                Argument::Figure(text) => FluentValue::from(notation.figure(text)),
                Argument::Text(text) => FluentValue::from(text.as_str()),
            };
            arguments.set(name.as_ref(), value);
        }

        NOTATION.set(notation);
        let mut errors = Vec::new();
        let text = self
            .0
            .format_pattern(pattern, Some(&arguments), &mut errors);
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.id);
        text.into_owned()
    }
}

fn write_count(value: &FluentValue) -> Option<String> {
    match value {
        FluentValue::Number(count) => Some(NOTATION.get().number(count.value, 0)),
        _ => None,
    }
}
