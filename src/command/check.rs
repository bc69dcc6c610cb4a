//! `kerfwise check`: says whether a plan is valid for its job, and what it costs.

use super::arguments::CheckArguments;
use super::failure::{Exit, Failure};
use super::files;
use crate::check::{check, check_with_cuts};
use crate::export::ShoppingList;
use crate::messages::{Locale, say};
use crate::model::{Catalogue, JobFile, Plan};

pub fn run(arguments: &CheckArguments) -> Result<Exit, Failure> {
    let bad_job = |error| Failure::in_file(Exit::BadInput, &arguments.job, error);
    let unreadable_plan = |error| Failure::in_file(Exit::BadInput, &arguments.plan, error);
    let wrong_plan = |error| Failure::in_file(Exit::BadInput, &arguments.plan, error);

    let mut file = files::read_input(&arguments.job, JobFile::from_json)?;
    if let Some(path) = &arguments.catalogue {
        let catalogue = files::read_input(path, Catalogue::from_json)?;
        catalogue.verify(&file).map_err(bad_job)?;
        // The job's own currency is only the customer's word, even where the catalogue names none.
        file.currency = catalogue.currency;
    }
    let job = file.validate().map_err(bad_job)?;

    let json = files::read(&arguments.plan, files::MOST_PLAN_BYTES)?;
    let plan = Plan::from_json(json).map_err(unreadable_plan)?;
    if arguments.shopping_list || arguments.catalogue.is_some() {
        check_with_cuts(&job, &plan).map_err(wrong_plan)?;
    } else {
        check(&job, &plan).map_err(wrong_plan)?;
    }

    let locale = Locale::english();
    let exit = Exit::of_plan(&plan);
    let output = if arguments.shopping_list {
        ShoppingList::new(&file, &job, &plan, &locale).to_json()
    } else if matches!(exit, Exit::Done) {
        say!(locale, "check-passed") + "\n"
    } else {
        say!(locale, "check-passed-partial") + "\n"
    };
    files::write(None, output.as_bytes())?;
    Ok(exit)
}
