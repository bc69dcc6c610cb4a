//! Starts the method that the options ask for.

use crate::model::Kind;
use crate::solve::bound::LowerBound;
use crate::solve::context::Context;
use crate::solve::linear::{self, exact, fit, genetic, rffd};
use crate::solve::options::{Method, Options};
use crate::solve::sheet::{self, mpga};

/// Searches one lot until there is nothing more to find. The caller may drop it at any pause.
pub async fn search(context: &Context, options: &Options) {
    let problem = &context.problem;
    context.prove(LowerBound::by_area(problem));
    if problem.items.is_empty() {
        context.offer(Vec::new());
        return;
    }
    match options.method.for_kind(problem.lot.kind) {
        Method::Auto => match problem.lot.kind {
            Kind::Linear => linear::auto(context).await,
            Kind::Sheet => sheet::auto(context).await,
        },
        Method::Ffd => fit::search(context, fit::first_fit).await,
        Method::Bfd => fit::search(context, fit::best_fit).await,
        Method::Rffd => rffd::plain(context, options.rffd).await,
        Method::RecursiveRffd => rffd::recursive(context, options.rffd).await,
        Method::Ga => genetic::search(context, options.ga, &mut context.random()).await,
        Method::Enumerate => exact::search(context).await,
        Method::Mpga => mpga::search(context, options.mpga, &mut context.random()).await,
    }
}
