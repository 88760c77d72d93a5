import { LIMITS } from '../base/limits';
import { AKA_TYPE } from '../security/aka';
import { integer } from '../values/types';
import { compileCondition } from './conditions';
import { isOn, RoleContext } from './context';
import { compileExpectation, compileGet } from './expectations';
import { Definition } from './library';
import { Expectation, Handler, Step, StepBody } from './plan';
import { ReusableSteps } from './reusable-steps';
import { unmarked } from './step-traits';
import { StimulusCompiler } from './stimuli';
import { STEP_KINDS, StepKind } from './suite-schema';
import { Term } from './term';
import { Variables } from './variables';
import { compileWaitingWindow, compileWindow } from './windows';

const endsTheCase = (steps: readonly Step[]): boolean =>
  unmarked(steps).some(({ kind }) => kind === 'fail' || kind === 'inconc');

/** Compiles the steps of one case or handler. */
export class StepCompiler {
  stepCount = 0;
  readonly reusable: ReusableSteps;
  /** Set while the body of a case is compiled. */
  private covers?: readonly string[];

  constructor(
    private readonly context: RoleContext,
    private readonly handlerDepth = 0,
  ) {
    this.reusable = new ReusableSteps(context, this);
  }

  steps(list: Term | undefined, variables: Variables): Step[] {
    const steps: Step[] = [];
    for (const term of list?.items() ?? []) steps.push(...this.marked(term, this.step(term, variables)));
    return steps;
  }

  /** The steps of a case that `checks` can tie to what it covers. */
  body(list: Term | undefined, variables: Variables, covers: readonly string[]): Step[] {
    this.covers = covers;
    const steps = this.steps(list, variables);
    this.covers = undefined;
    return steps;
  }

  private marked(step: Term, steps: Step[]): Step[] {
    const [checks, { covers }] = [step.get('checks'), this];
    if (!checks) return steps;
    if (!covers || step.scope.usedAt)
      return checks.error('schema', '"checks" belongs on a step in the body of a case') ?? steps;
    const requirements = checks.oneOrMany().flatMap((term) => {
      const name = term.prose();
      const found = covers.filter((id) => id === name || id.endsWith(`/${name}`));
      if (found.length > 0) return found;
      // A row of a table may cover less than the case checks, and a requirement may have a new id.
      if (!name.includes('/') && this.context.catalogue.hasName(name)) return [];
      return this.context.catalogue
        .resolve(term, this.context.role)
        .flatMap((each) => covers.filter((id) => id === each.id));
    });
    return steps.length > 0 ? [{ origin: step.origin, kind: 'checks', requirements, steps }] : [];
  }

  /** A list of handlers, each by name or in full. */
  handlers(list: Term | undefined, variables: Variables): Handler[] {
    return (list?.items() ?? []).flatMap((term) => {
      if (term.isMapping) return this.handler(term, variables) ?? [];
      const definition = this.context.library.resolve('handlers', this.context.role, term);
      return (definition && this.namedHandler(definition)) ?? [];
    });
  }

  /** A named handler sees no variable of the case, so it is compiled once. */
  namedHandler(definition: Definition): Handler | undefined {
    const { handlers, builtIns } = this.context;
    if (!handlers.has(definition)) {
      if (this.handlerDepth >= LIMITS.nesting)
        return definition.key.error('limit', `handlers are nested more than ${LIMITS.nesting} deep`);
      handlers.set(definition, 'compiling');
      handlers.set(
        definition,
        new StepCompiler(this.context, this.handlerDepth + 1).handler(definition.value, builtIns),
      );
    }
    const handler = handlers.get(definition);
    return handler === 'compiling'
      ? definition.key.error('cycle', `handler "${definition.name}" uses itself`)
      : handler;
  }

  private handler(term: Term, variables: Variables): Handler | undefined {
    const guard = term.getAsTyped('if');
    const condition = guard && compileCondition(guard, variables, this.context.verbs);
    const expectation = this.expectation(term, variables.fork());
    return expectation && { condition, ...expectation };
  }

  private step(step: Term, variables: Variables): Step[] {
    if (++this.stepCount > LIMITS.stepsPerCase) {
      if (this.stepCount === LIMITS.stepsPerCase + 1)
        step.error('limit', `more than ${LIMITS.stepsPerCase} steps in one case`);
      return [];
    }
    if (++this.context.stepsBuilt > LIMITS.stepsPerRole) {
      step.error('limit', `the cases have more than ${LIMITS.stepsPerRole} steps together`, 'run them in parts');
      step.scope.diagnostics.throwIfAny();
    }
    const kind = STEP_KINDS.find((each) => step.has(each));
    if (!kind) {
      const [first] = step.entries();
      if (first) first.key.unknown('step', STEP_KINDS, first.name);
      else if (step.isMapping) step.error('schema', 'this step is empty');
      return [];
    }
    const guard = step.getAsTyped('if');
    if (!guard) return this.unguarded(kind, step, variables);

    const condition = compileCondition(guard, variables, this.context.verbs);
    const whenTrue = (inner: Variables): Step[] => this.unguarded(kind, step, inner);
    const whenFalse = (inner: Variables): Step[] => this.steps(step.get('else'), inner);
    if (condition.kind === 'constant') return (condition.holds ? whenTrue : whenFalse)(variables);
    const [then, otherwise] = this.branches(variables, [whenTrue, whenFalse]);
    return [{ kind: 'if', origin: step.origin, condition, then, otherwise }];
  }

  private unguarded(kind: StepKind, step: Term, variables: Variables): Step[] {
    const subject = step.get(kind) as Term;
    if (kind === 'if') return this.steps(step.get('then'), variables);
    if (kind === 'use') return this.reusable.use(step, subject, variables);
    const body = this.stepBody(kind, step, subject, variables);
    // With the spread first, V8 would give each step a hidden class of its own.
    return body ? [{ origin: step.origin, ...body }] : [];
  }

  private stepBody(
    kind: Exclude<StepKind, 'if' | 'use'>,
    step: Term,
    subject: Term,
    variables: Variables,
  ): StepBody | undefined {
    const stimuli = new StimulusCompiler(this.context, variables);
    switch (kind) {
      case 'send':
        return stimuli.send(step, subject);
      case 'send-raw':
        return stimuli.sendRaw(step, subject);
      case 'do':
        return stimuli.action(step, subject);
      case 'cell':
      case 'preset':
        return stimuli.setting(kind, step, subject);
      case 'milenage': {
        const body = stimuli.milenage(subject);
        variables.declare('aka', AKA_TYPE);
        return body;
      }
      case 'get':
        return compileGet(step, subject, this.context, variables);
      case 'expect':
        return this.alternatives(step, [step], isOn(step, 'optional'), variables);
      case 'alt':
        return this.alternatives(step, subject.items(), false, variables);
      case 'any-order':
        return this.anyOrder(step, subject.items(), variables);
      case 'silence':
        return this.silence(step, subject, variables);
      case 'start': {
        const timer = subject.text() ?? '';
        variables.declareTimer(timer);
        return { kind, timer };
      }
      case 'repeat': {
        const count = (subject.value(integer(0, LIMITS.repeats)) as number | undefined) ?? 1;
        const steps = this.steps(step.get('steps'), count > 0 ? variables : variables.fork());
        return count > 0 ? { kind, count, steps } : undefined;
      }
      case 'handlers':
        return { kind, handlers: this.handlers(subject, variables), steps: this.steps(step.get('steps'), variables) };
      case 'should':
      case 'setup':
      case 'second-ms':
        return { kind, steps: this.steps(subject, kind === 'should' ? variables.fork() : variables) };
      case 'fail':
      case 'inconc':
      case 'warn':
        return { kind, reason: subject.prose() };
    }
  }

  private expectation(term: Term, variables: Variables): Expectation | undefined {
    const expectation = compileExpectation(term, this.context, variables);
    const then = this.steps(term.get('then'), variables);
    return expectation && { then, ...expectation };
  }

  private alternatives(step: Term, terms: readonly Term[], optional: boolean, variables: Variables): StepBody {
    const [timeout, secondTimeout] = terms.filter((term) => term.has('timeout'));
    secondTimeout?.error('duplicate', 'an "alt" has one "timeout" at most');
    const window = compileWaitingWindow(
      step,
      variables,
      optional ? 'quiet-time' : 'response-time',
      timeout?.get('timeout'),
    );

    const branches: Expectation[] = [];
    let onTimeout: Step[] | undefined;
    const paths = terms.map((term) => (inner: Variables): readonly Step[] => {
      if (term === timeout) return (onTimeout = this.steps(term.get('then'), inner));
      const branch = this.expectation(term, inner);
      if (branch) branches.push(branch);
      return branch?.then ?? [];
    });
    this.branches(variables, optional ? [...paths, () => []] : paths);
    return { kind: 'alt', branches, window, onTimeout, optional };
  }

  private anyOrder(step: Term, terms: readonly Term[], variables: Variables): StepBody {
    const window = compileWaitingWindow(step, variables, 'response-time');
    // No branch can count on another having come first, but afterwards all of them have.
    const forks = terms.map(() => variables.fork());
    const branches = terms.flatMap((term, index) => this.expectation(term, forks[index]) ?? []);
    for (const fork of forks) variables.adopt(fork);
    return { kind: 'any-order', branches, window };
  }

  private silence(step: Term, subject: Term, variables: Variables): StepBody {
    const time = subject.isMapping ? subject.get('past') : subject;
    const window = compileWindow(step, variables, { time, nominal: subject.isMapping });
    const named = (step.get('of')?.oneOrMany() ?? []).flatMap(
      (name) => this.context.names.resolve(name, 'device') ?? [],
    );
    return { kind: 'silence', window, forbidden: named.map(({ message }) => message) };
  }

  /** Compiles paths of which one is taken, and keeps the variables that all the surviving ones set. */
  private branches<T extends readonly Step[]>(variables: Variables, paths: readonly ((inner: Variables) => T)[]): T[] {
    const forks = paths.map(() => variables.fork());
    const compiled = paths.map((path, index) => path(forks[index]));
    variables.join(forks.filter((_, index) => !endsTheCase(compiled[index])));
    return compiled;
  }
}
