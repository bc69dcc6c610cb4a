//! The loop of a Web Worker. With no shared memory a busy worker can hear nothing, so it works in slices and lets its
//! messages in between them. Any error is thrown, which the page sees as the worker's death.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Date, Function};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use super::protocol::{
    Instruction, PlanTask, Reply, SLICE_MILLISECONDS, decode, encode, from_event, to_data,
};
use crate::advise::AdviceRequest;
use crate::solve::{Ledger, Report, Runner, Standing};

/// Starts a worker that plans.
pub fn plan() {
    start(|task| decode(task).map(|(lots, options): PlanTask| Ledger::for_plans(&lots, &options)))
        .unwrap_throw();
}

/// Starts a worker that advises. It is a program of its own, to keep it out of the first load.
pub fn advise() {
    start(|task| decode(task).as_ref().map(AdviceRequest::ledger)).unwrap_throw();
}

struct Worker<S: Standing> {
    scope: DedicatedWorkerGlobalScope,
    /// A message to itself starts the next slice. A timer would lose 4 ms each time.
    alarm: MessageChannel,
    alarm_is_set: bool,
    read_task: fn(&[u8]) -> Option<Ledger<S>>,
    run: Option<(u32, Runner<S>, Ledger<S>)>,
}

fn start<S: Standing>(read_task: fn(&[u8]) -> Option<Ledger<S>>) -> Option<()> {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let alarm = MessageChannel::new().ok()?;
    let port = alarm.port1();
    let worker = Rc::new(RefCell::new(Worker {
        scope: scope.clone(),
        alarm,
        alarm_is_set: false,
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
        worker.obey(from_event(event)?)
    })));
    port.set_onmessage(Some(&handler(|worker, _| worker.work())));
    scope.post_message(&to_data(&Reply::Ready)).ok()
}

impl<S: Standing> Worker<S> {
    fn obey(&mut self, instruction: Instruction) -> Option<()> {
        match (instruction, &mut self.run) {
            (Instruction::Start { run, task, seat }, _) => {
                self.run = None;
                let ledger = (self.read_task)(&task)?;
                self.run = Some((run, Runner::new(&ledger, seat), ledger));
            }
            (Instruction::News(reports), Some((_, _, ledger))) => {
                decode::<Vec<Report<S::News>>>(&reports)?
                    .iter()
                    .for_each(|report| ledger.record(report));
            }
            (Instruction::News(_) | Instruction::Stop, _) => self.run = None,
        }
        self.set_alarm()
    }

    fn work(&mut self) -> Option<()> {
        self.alarm_is_set = false;
        let Some((run, runner, ledger)) = &mut self.run else {
            return Some(());
        };
        let (start, mut reports, mut busy) = (Date::now(), Vec::new(), true);
        while busy && (Date::now() - start).abs() < SLICE_MILLISECONDS {
            busy = runner.prepare(ledger, false);
            reports.extend(runner.step().inspect(|report| ledger.record(report)));
        }
        ledger.prune(&mut reports);
        self.scope
            .post_message(&to_data(&Reply::Slice {
                run: *run,
                reports: encode(&reports),
                busy,
            }))
            .ok()?;
        if !busy {
            self.run = None;
        }
        self.set_alarm()
    }

    fn set_alarm(&mut self) -> Option<()> {
        if self.run.is_some() && !std::mem::replace(&mut self.alarm_is_set, true) {
            self.alarm.port2().post_message(&JsValue::NULL).ok()?;
        }
        Some(())
    }
}
