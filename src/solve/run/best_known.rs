//! What the runner and the scoreboard need to know of the thing that is searched for. That is a
//! plan, or advice on which length to order.

use std::pin::Pin;
use std::rc::Rc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::solve::base::Meter;
use crate::solve::options::Options;

/// A search in progress. Each poll runs it until its meter makes it pause.
pub type SearchFuture = Pin<Box<dyn Future<Output = ()>>>;

/// The best results that are known for one lot.
pub trait BestKnown: Clone + Send + Sync + 'static {
    /// New results, in the form in which they pass between threads or workers.
    type Update: Clone + Serialize + DeserializeOwned;
    type Lane: Lane<Self>;

    /// Whether further lanes, with other random numbers, are of any use.
    fn uses_many_lanes(&self) -> bool;

    /// Makes a search, and the lane through which it sends and receives results.
    fn start(
        &self,
        lane: usize,
        options: &Options,
        meter: Rc<Meter>,
    ) -> (Rc<Self::Lane>, SearchFuture);

    /// Takes in new results. They may come in any order, or twice, with the same outcome.
    fn record(&mut self, update: &Self::Update);

    /// Returns all its results, which bring a blank one up to date.
    fn snapshot(&self) -> Self::Update;

    /// Drops from `update` whatever has been beaten since, which spares sending it.
    fn prune(&self, update: &mut Self::Update);

    /// The pieces in one copy of each pattern of the best plan, if there is a plan.
    fn pieces_listed(&self) -> Option<u64>;

    fn has_plan(&self) -> bool {
        self.pieces_listed().is_some()
    }
}

/// One of the searches that work on a lot side by side, as its runner sees it.
pub trait Lane<Best: BestKnown> {
    /// Takes over what the other lanes have found.
    fn catch_up(&self, best: &Best);

    /// Returns what this lane has found since it was last asked, if anything.
    fn take_update(&self) -> Option<Best::Update>;

    fn has_plan(&self) -> bool;
}
