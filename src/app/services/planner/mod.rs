//! Runs a search in the Web Workers. It shares out the work, keeps the time, passes each worker's
//! results to the others, and replaces workers that die.

mod run;
mod stopwatch;
mod worker;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_timers::callback::Interval;
use js_sys::Date;
use yew::Callback;

use super::requests::Request;
use crate::solve::{BestKnown, Report, Scoreboard, Shard};
use crate::worker::protocol::{Instruction, Packed, Reply, decode, encode};
use run::Run;
pub use run::{Phase, Progress};
use stopwatch::Stopwatch;
pub use worker::usual_worker_count;
use worker::{Signal, Worker, WorkerState};

const TICK_MILLISECONDS: u32 = 100;
/// A worker that the system kills sends no error. Ticks, unlike the clock, stand still while the
/// device sleeps.
const SILENT_TICKS: u32 = 60;
const MOST_DEATHS_PER_WORKER: usize = 2;

/// A pool of workers that runs one search at a time. Dropping it ends them.
pub struct Planner<R: Request>(Rc<RefCell<Pool<R>>>);

struct Pool<R: Request> {
    this: Weak<RefCell<Pool<R>>>,
    notify: Callback<Progress<R>>,
    workers: Vec<Worker>,
    runs_started: u32,
    run: Option<Run<R>>,
    /// What the last run found, which the next starts from if it is the same search.
    earlier: Option<(R, Scoreboard<R::BestKnown>)>,
}

impl<R: Request> Planner<R> {
    pub fn new(notify: Callback<Progress<R>>) -> Self {
        Self::with_workers(usual_worker_count(), notify)
    }

    pub fn with_workers(count: usize, notify: Callback<Progress<R>>) -> Self {
        Self(Rc::new_cyclic(|this: &Weak<_>| {
            let workers = (0..count)
                .map(|shard| start_worker(this.clone(), shard))
                .collect();
            RefCell::new(Pool {
                this: this.clone(),
                notify,
                workers,
                runs_started: 0,
                run: None,
                earlier: None,
            })
        }))
    }

    /// Replaces any search that is under way.
    pub fn start(&self, request: R) {
        with_pool(&Rc::downgrade(&self.0), |pool| pool.start(request));
    }

    /// Ends the search, and reports its best plan.
    pub fn stop(&self) {
        with_pool(&Rc::downgrade(&self.0), |pool| pool.report(Phase::Stopped));
    }

    /// Ends the search, and reports nothing.
    pub fn cancel(&self) {
        self.0.borrow_mut().end_run();
    }

    /// Ends its workers for good, whatever callbacks still hold it.
    pub fn dismiss(&self) {
        self.cancel();
        self.0.borrow_mut().workers.clear();
    }
}

/// Tells the page only once the pool is free again, as the page may answer at once.
fn with_pool<R: Request>(
    pool: &Weak<RefCell<Pool<R>>>,
    act: impl FnOnce(&mut Pool<R>) -> Option<Progress<R>>,
) {
    let Some(pool) = pool.upgrade() else { return };
    let progress = act(&mut pool.borrow_mut());
    let notify = pool.borrow().notify.clone();
    if let Some(progress) = progress {
        notify.emit(progress);
    }
}

fn start_worker<R: Request>(pool: Weak<RefCell<Pool<R>>>, shard: usize) -> Worker {
    Worker::start(
        R::PROGRAM,
        &Callback::from(move |signal| with_pool(&pool, |pool| pool.hear(shard, signal))),
    )
}

impl<R: Request> Pool<R> {
    fn start(&mut self, request: R) -> Option<Progress<R>> {
        self.end_run();
        self.runs_started += 1;
        let this = self.this.clone();
        let ticker = Interval::new(TICK_MILLISECONDS, move || with_pool(&this, Self::tick));
        let mut scoreboard = request.scoreboard();
        if let Some((earlier_request, earlier)) = &self.earlier
            && earlier_request.has_the_order_of(&request)
        {
            scoreboard.resume_from(earlier);
        }
        self.run = Some(Run::new(request, scoreboard, ticker));
        for shard in 0..self.workers.len() {
            match self.workers[shard].state {
                WorkerState::Dead => self.workers[shard] = start_worker(self.this.clone(), shard),
                WorkerState::Loading => {}
                WorkerState::Idle | WorkerState::Busy(_) => self.deal(shard),
            }
        }
        self.report(Phase::Searching(0.0))
    }

    /// Gives a worker its share of the run, and all that has been found so far.
    fn deal(&mut self, index: usize) {
        let shard = Shard {
            index,
            count: self.workers.len(),
        };
        let worker = &mut self.workers[index];
        let Some(run) = &mut self.run else {
            worker.state = WorkerState::Idle;
            return;
        };
        run.stopwatch
            .get_or_insert_with(|| Stopwatch::start(Date::now(), shard.count));
        worker.state = WorkerState::Busy(0);
        worker.send(&Instruction::Start {
            run: self.runs_started,
            task: run.request.task(),
            shard,
        });
        worker.send(&Instruction::Update(encode(&run.scoreboard.snapshot())));
    }

    fn hear(&mut self, shard: usize, signal: Signal) -> Option<Progress<R>> {
        match signal {
            Signal::Died => self.workers[shard].state = WorkerState::Dead,
            Signal::Reply(Reply::Ready) => self.deal(shard),
            Signal::Reply(Reply::Slice { run, reports, busy })
                if run == self.runs_started && self.workers[shard].is_busy() =>
            {
                self.workers[shard].state = if busy {
                    WorkerState::Busy(0)
                } else {
                    WorkerState::Idle
                };
                if busy && let Some(run) = &mut self.run {
                    run.count_slice(shard);
                }
                self.share(shard, reports);
            }
            Signal::Reply(Reply::Slice { .. }) => {}
        }
        // Improvements wait for the next tick, but the first answer and the last are shown at once.
        let run = self.run.as_mut()?;
        let phase = run.phase();
        if phase == Phase::Finished || run.has_first_answer_due() {
            self.report(phase)
        } else {
            None
        }
    }

    fn share(&mut self, from: usize, encoded: Packed) {
        let Some(reports) = decode::<Vec<Report<<R::BestKnown as BestKnown>::Update>>>(&encoded)
        else {
            self.workers[from].state = WorkerState::Dead;
            return;
        };
        let Some(run) = self.run.as_mut().filter(|_| !reports.is_empty()) else {
            return;
        };
        run.has_update = true;
        for report in &reports {
            run.scoreboard.record(report);
        }
        let update = Instruction::Update(encoded);
        for (index, worker) in self.workers.iter_mut().enumerate() {
            if index != from && worker.is_busy() {
                worker.send(&update);
            }
        }
    }

    fn tick(&mut self) -> Option<Progress<R>> {
        let run = self.run.as_mut()?;
        let most_deaths = MOST_DEATHS_PER_WORKER * self.workers.len();
        for (shard, worker) in self.workers.iter_mut().enumerate() {
            match worker.state {
                WorkerState::Dead | WorkerState::Busy(SILENT_TICKS..) => {
                    run.deaths += 1;
                    *worker = start_worker(self.this.clone(), shard);
                }
                WorkerState::Busy(ticks) => worker.state = WorkerState::Busy(ticks + 1),
                WorkerState::Loading | WorkerState::Idle => {}
            }
        }
        let phase = if run.deaths > most_deaths {
            Phase::WorkersFailed
        } else {
            run.phase()
        };
        self.report(phase)
    }

    /// Any phase but searching ends the run.
    fn report(&mut self, phase: Phase) -> Option<Progress<R>> {
        let progress = self.run.as_mut()?.progress(phase);
        if !matches!(progress.phase, Phase::Searching(_)) {
            self.end_run();
        }
        Some(progress)
    }

    fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            self.earlier = Some((run.request, run.scoreboard));
        }
        for worker in self.workers.iter_mut().filter(|worker| worker.is_busy()) {
            worker.state = WorkerState::Idle;
            worker.send(&Instruction::Stop);
        }
    }
}
