import { basename } from 'node:path';
import { LIMITS } from '../base/limits';
import { once } from '../base/once';
import { formerIds, ID } from './catalogue';
import { compileCondition } from './conditions';
import { isOn, RoleContext } from './context';
import { Definition } from './library';
import { Case, CaseOutline, Handler } from './plan';
import { canFail, checksSomething, expectsL3Message, markedRequirements, neededVerbs } from './step-traits';
import { StepCompiler } from './steps';
import { Term } from './term';

const listed = (owners: readonly Term[], key: string): Term[] =>
  owners.flatMap((owner) => owner.get(key)?.oneOrMany() ?? []);

/** Where in its file an instance of a case comes from. */
export type Place = readonly [fileRow: number, testCase: number, row: number];

/** A case whose steps are compiled only on demand. */
export interface DraftCase {
  readonly outline: CaseOutline;
  readonly place: Place;
  readonly compile: () => Case;
}

type CaseBody = Omit<Case, keyof CaseOutline | 'applies'>;

const BODY = Symbol('body');
const BODY_KEYS: readonly (keyof CaseBody)[] = ['marked', 'needs', 'handlers', 'preamble', 'steps', 'postamble'];
const BODY_GETTERS: PropertyDescriptorMap = Object.fromEntries(
  BODY_KEYS.map((key) => {
    function get(this: { [BODY]: () => CaseBody }): unknown {
      return this[BODY]()[key];
    }
    return [key, { get, enumerable: true }];
  }),
);

/** Steps that are known to be sound are compiled at their first use, which never comes where the case does not apply. */
const withLateBody = (outline: CaseOutline, applies: Case['applies'], body: () => CaseBody): Case =>
  Object.defineProperties({ applies, [BODY]: body, ...outline }, BODY_GETTERS) as unknown as Case;

/** Compiles the cases of one file. */
export class CaseCompiler {
  private defaultHandlers?: Definition[];

  constructor(private readonly context: RoleContext) {}

  casesOfFile(file: Term): DraftCase[] {
    const fileRows = file.get('table')?.items() ?? [undefined];
    const cases = (file.get('cases')?.items() ?? []).filter((each) => each.isMapping);
    const unmade = new Set(cases);
    const { diagnostics } = file.scope;
    const errorsBefore = diagnostics.reported;
    const instances = fileRows.flatMap((fileRow, fileRowIndex) =>
      cases.flatMap((testCase, caseIndex) => {
        const rows = testCase.get('table')?.items() ?? [undefined];
        if (rows.length * fileRows.length > LIMITS.casesPerTable) {
          return (
            testCase.error('limit', `the tables make more than ${LIMITS.casesPerTable} instances of this case`) ?? []
          );
        }
        const made = rows.flatMap(
          (row, rowIndex) => this.instance(file, testCase, [fileRow, row], [fileRowIndex, caseIndex, rowIndex]) ?? [],
        );
        if (made.length > 0) unmade.delete(testCase);
        return made;
      }),
    );
    // A misspelt value in "applies" must not make a case vanish.
    if (diagnostics.reported === errorsBefore)
      for (const testCase of unmade)
        testCase.error('checks-nothing', 'no row of the tables makes an instance of this case');
    return instances;
  }

  /** One of those that `casesOfFile` has given for the same file. */
  caseAt(file: Term, place: Place): DraftCase {
    const [fileRowIndex, caseIndex, rowIndex] = place;
    const testCase = file.get('cases')?.items()[caseIndex] as Term;
    const rows = [file.get('table')?.items()[fileRowIndex], testCase.get('table')?.items()[rowIndex]];
    return this.instance(file, testCase, rows, place) as DraftCase;
  }

  /** Gives undefined where the parameters alone rule the instance out. */
  private instance(
    unboundFile: Term,
    unboundCase: Term,
    tableRows: readonly (Term | undefined)[],
    place: Place,
  ): DraftCase | undefined {
    const unboundRows = tableRows.filter((each) => each !== undefined);
    const { diagnostics } = unboundFile.scope;
    const errorsBefore = diagnostics.reported;
    const parameters = new Map<string, Term>();
    const declaredClause = unboundCase.get('clause') ?? unboundFile.get('clause');
    parameters.set(
      'clause',
      declaredClause ?? unboundFile.piece(basename(unboundFile.node.file.path).replace(/\.ya?ml$/i, '')),
    );
    const rows = unboundRows.map((unbound) => {
      // A value sees the keys before it.
      for (const { name, value } of unbound.entries()) parameters.set(name, value.within(new Map(parameters)));
      return unbound.within(new Map(parameters));
    });
    const isSetByRow = unboundRows.some((row) => row.has('clause'));
    if (declaredClause && !isSetByRow) parameters.set('clause', declaredClause.within(new Map(parameters)));
    const [file, testCase] = [unboundFile.within(parameters), unboundCase.within(parameters)];
    const owners = [file, testCase, ...rows];

    const clause = parameters.get('clause')?.text() ?? '';
    const id = `${clause}/${listed([testCase, ...rows], 'id')
      .map((part) => part.prose())
      .join('-')}`;
    if (testCase.has('id') && !ID.test(id)) {
      testCase.get('id')?.error('bad-value', `the id "${id}" can have only letters, digits and . _ + - /`);
    }

    const { builtIns, verbs, catalogue, role } = this.context;
    const applies = listed(owners, 'applies').map((term) => ({
      text: term.prose(),
      condition: compileCondition(term, builtIns, verbs),
    }));
    if (applies.some(({ condition }) => condition.kind === 'constant' && !condition.holds) && rows.length > 0)
      return undefined;

    const covered = listed([testCase, ...rows], 'covers').flatMap((term) => catalogue.resolve(term, role));
    const shall = covered.find(({ strength }) => strength === 'shall')?.id;
    const outline: CaseOutline = {
      id,
      formerly: formerIds([testCase, ...rows]).filter((each) => each !== id),
      clause,
      role,
      purpose: testCase.get('purpose')?.prose() ?? '',
      covers: [...new Set(covered.map((each) => each.id))],
      coversShall: shall !== undefined,
      tags: listed(owners, 'tags').map((term) => term.prose()),
      position: (testCase.get('id') ?? testCase).node,
    };
    const isSound = diagnostics.reported === errorsBefore;
    const body = (): CaseBody => this.body(file, testCase, outline.covers, shall, isSound);
    const compile = (): Case =>
      this.context.isFromBuild ? withLateBody(outline, applies, once(body)) : { ...outline, applies, ...body() };
    return { outline, place, compile };
  }

  private body(
    file: Term,
    testCase: Term,
    covers: readonly string[],
    shall: string | undefined,
    isSoundSoFar: boolean,
  ): CaseBody {
    const { builtIns, verbs, isFromBuild } = this.context;
    const { diagnostics } = file.scope;
    const errorsBefore = diagnostics.reported;
    const declaredNeeds = listed([file, testCase], 'needs').flatMap(
      (term) => verbs.find((verb) => verb === term.text()) ?? term.unknown('capability', verbs) ?? [],
    );
    const variables = isFromBuild ? builtIns.trusted() : builtIns.fork();
    const compiler = new StepCompiler(this.context);
    const preamble = compiler.steps(testCase.get('preamble'), variables);
    const steps = compiler.body(testCase.get('steps'), variables, covers);
    const postamble = compiler.steps(testCase.get('postamble') ?? file.get('postamble'), variables);
    if (!isFromBuild && isSoundSoFar && diagnostics.reported === errorsBefore && testCase.get('steps')?.isList) {
      if (!checksSomething(steps)) {
        testCase.error(
          'checks-nothing',
          'this case checks nothing',
          'its steps need a "silence", a "get", or an "expect" of a message that has to come',
        );
      } else if (shall && !canFail(steps)) {
        testCase.error('checks-nothing', `${shall} is a "shall", but this case can only warn`);
      } else if (!declaredNeeds.includes('network') && !expectsL3Message([...preamble, ...steps])) {
        testCase.error('checks-nothing', 'a dead device would satisfy this case', 'let it expect an L3 message');
      }
    }

    if (isFromBuild) diagnostics.throwIfAny();

    return {
      marked: [...markedRequirements(steps)],
      needs: [...neededVerbs([...preamble, ...steps], new Set(declaredNeeds))],
      handlers: this.handlersOf(file, testCase),
      preamble,
      steps,
      postamble,
    };
  }

  /** The case's own handlers come first, then the user's default ones, then the shipped ones. */
  private handlersOf(file: Term, testCase: Term): Handler[] {
    const { library, role, builtIns } = this.context;
    const compiler = new StepCompiler(this.context);
    const own = compiler.handlers(testCase.get('handlers'), builtIns);
    const leftOut = listed([file, testCase], 'without-handlers').map((term) => library.resolve('handlers', role, term));
    this.defaultHandlers ??= library
      .all('handlers', role)
      .filter((each) => isOn(each.value, 'default'))
      .filter((each) => library.find('handlers', each.name, role, testCase) === each)
      .sort((a, b) => Number(a.file.isShipped) - Number(b.file.isShipped));
    const defaults = this.defaultHandlers.filter((each) => !leftOut.includes(each));
    return [...own, ...defaults.flatMap((each) => compiler.namedHandler(each) ?? [])];
  }
}
