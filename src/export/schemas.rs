//! Tests that the JSON Schemas in `www/schemas/` are those of the types. `scripts/formats` writes
//! them anew.

use std::{env, fs};

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde_json::{Value, json};

use super::shopping::ShoppingList;
use crate::model::{Advice, Catalogue, JobFile, Plan};

/// In what is read, `null` is the same as left out.
fn allow_null(schema: &mut Schema) {
    let required = schema
        .get("required")
        .and_then(Value::as_array)
        .cloned()
        .unwrap_or_default();
    let properties = schema
        .get_mut("properties")
        .and_then(Value::as_object_mut)
        .into_iter()
        .flatten();
    for (_, property) in properties.filter(|(name, _)| !required.contains(&json!(name))) {
        let Value::Object(mut own) = property.take() else {
            continue;
        };
        own.remove("default");
        let description = own.remove("description");
        let own = Value::Object(own);
        let has_null = own.to_string().contains("\"null\"") || own["$ref"] == "#/$defs/Entry";
        *property = if has_null {
            own
        } else {
            json!({"anyOf": [own, {"type": "null"}]})
        };
        if let Some(description) = description {
            property["description"] = description;
        }
    }
}

/// What is written has a field or leaves it out, and never has `null`.
fn refuse_null(schema: &mut Schema) {
    schema.remove("default");
    if let Some(Value::Array(types)) = schema.get("type").cloned() {
        schema.insert("type".to_owned(), types[0].clone());
    }
    if let Some(Value::Array(choices)) = schema.remove("anyOf") {
        schema.insert("$ref".to_owned(), choices[0]["$ref"].clone());
    }
}

fn read<T: JsonSchema>() -> Schema {
    SchemaSettings::draft2020_12()
        .with_transform(RecursiveTransform(allow_null))
        .into_generator()
        .root_schema_for::<T>()
}

fn written<T: JsonSchema>() -> Schema {
    let settings = SchemaSettings::draft2020_12()
        .for_serialize()
        .with_transform(RecursiveTransform(refuse_null));
    settings.into_generator().root_schema_for::<T>()
}

/// Validators warn of a `format` that only Rust knows.
fn without_formats(mut schema: Schema) -> Schema {
    schemars::transform::Transform::transform(
        &mut RecursiveTransform(|schema: &mut Schema| _ = schema.remove("format")),
        &mut schema,
    );
    schema
}

#[test]
fn the_schemas_are_those_of_the_types() {
    let schemas = [
        ("job", read::<JobFile>()),
        ("catalogue", read::<Catalogue>()),
        ("plan", written::<Plan>()),
        ("advice", written::<Advice>()),
        ("shopping-list", written::<ShoppingList>()),
    ];
    for (name, schema) in schemas {
        let path = format!("www/schemas/{name}.schema.json");
        let text = serde_json::to_string_pretty(&without_formats(schema)).unwrap() + "\n";
        if env::var_os("KERFWISE_WRITE_SCHEMAS").is_some() {
            fs::write(&path, &text).unwrap();
        }
        assert!(
            fs::read_to_string(&path).unwrap() == text,
            "{path} is out of date: run scripts/formats"
        );
    }
}
