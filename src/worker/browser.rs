//! The loop of a Web Worker. With no shared memory a busy worker can hear nothing, so it works in
//! slices and lets its messages in between them. Any error is thrown, which the page sees as the
//! worker's death.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Date, Function};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use super::protocol::{
    Instruction, PlanTask, Reply, SLICE_MILLISECONDS, decode, encode, from_event, to_data,
};
use crate::advise::AdviceRequest;
use crate::solve::{BestKnown, Report, Runner, Scoreboard};

/// Starts a worker that plans.
pub fn plan() {
    start(|task| {
        decode(task).map(|(lots, options): PlanTask| Scoreboard::for_plans(&lots, &options))
    })
    .unwrap_throw();
}

/// Starts a worker that advises. It is a program of its own, to keep it out of the first load.
pub fn advise() {
    start(|task| decode(task).as_ref().map(AdviceRequest::scoreboard)).unwrap_throw();
}

struct Worker<S: BestKnown> {
    scope: DedicatedWorkerGlobalScope,
    /// The worker starts each slice by sending itself a message through this. A timer would lose 4
    /// ms each time.
    wake_channel: MessageChannel,
    is_slice_scheduled: bool,
    read_task: fn(&[u8]) -> Option<Scoreboard<S>>,
    run: Option<Run<S>>,
}

/// The search that a worker is busy with.
struct Run<S: BestKnown> {
    /// The page numbers its runs, so that it can ignore late replies from an earlier one.
    number: u32,
    runner: Runner<S>,
    scoreboard: Scoreboard<S>,
}

fn start<S: BestKnown>(read_task: fn(&[u8]) -> Option<Scoreboard<S>>) -> Option<()> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let wake_channel = MessageChannel::new().ok()?;
    let port = wake_channel.port1();
    let worker = Rc::new(RefCell::new(Worker {
        scope: scope.clone(),
        wake_channel,
        is_slice_scheduled: false,
        read_task,
        run: None,
    }));
    let handler = |handle: fn(&mut Worker<S>, &MessageEvent) -> Option<()>| -> Function {
        let worker = Rc::clone(&worker);
        let closure =
            move |event: MessageEvent| handle(&mut worker.borrow_mut(), &event).unwrap_throw();
        Closure::<dyn Fn(MessageEvent)>::new(closure)
            .into_js_value()
            .unchecked_into()
    };
    scope.set_onmessage(Some(&handler(|worker, event| {
        worker.handle(from_event(event)?)
    })));
    port.set_onmessage(Some(&handler(|worker, _| worker.work())));
    scope.post_message(&to_data(&Reply::Ready)).ok()
}

impl<S: BestKnown> Worker<S> {
    fn handle(&mut self, instruction: Instruction) -> Option<()> {
        match (instruction, &mut self.run) {
            (Instruction::Start { run, task, shard }, _) => {
                self.run = None;
                let scoreboard = (self.read_task)(&task)?;
                self.run = Some(Run {
                    number: run,
                    runner: Runner::new(&scoreboard, shard),
                    scoreboard,
                });
            }
            (Instruction::Update(reports), Some(Run { scoreboard, .. })) => {
                for report in decode::<Vec<Report<S::Update>>>(&reports)? {
                    scoreboard.record(&report);
                }
            }
            (Instruction::Update(_) | Instruction::Stop, _) => self.run = None,
        }
        self.schedule_slice()
    }

    /// Works for one slice, and sends the page what was found.
    fn work(&mut self) -> Option<()> {
        self.is_slice_scheduled = false;
        let Some(Run {
            number,
            runner,
            scoreboard,
        }) = &mut self.run
        else {
            return Some(());
        };
        let start = Date::now();
        let mut reports = Vec::new();
        let mut busy = true;
        // The clock may be set back, which must not make the slice endless.
        while busy && (Date::now() - start).abs() < SLICE_MILLISECONDS {
            busy = runner.prepare(scoreboard, false);
            if let Some(report) = runner.step() {
                scoreboard.record(&report);
                reports.push(report);
            }
        }
        scoreboard.prune(&mut reports);
        self.scope
            .post_message(&to_data(&Reply::Slice {
                run: *number,
                reports: encode(&reports),
                busy,
            }))
            .ok()?;
        if !busy {
            self.run = None;
        }
        self.schedule_slice()
    }

    fn schedule_slice(&mut self) -> Option<()> {
        if self.run.is_some() && !self.is_slice_scheduled {
            self.is_slice_scheduled = true;
            self.wake_channel
                .port2()
                .post_message(&JsValue::NULL)
                .ok()?;
        }
        Some(())
    }
}
