import { TaryfaError } from '../basics/errors';
import { missingMessage } from './missing-words';

type Results<Works> = { -readonly [Place in keyof Works]: Works[Place] extends () => infer Result ? Result : never };

/** Does the work for each item. What they all lack is named in one error; any other fault is thrown at once. */
export function forAll<Item>(items: readonly Item[], work: (item: Item) => void): void {
  let errors: TaryfaError[] | undefined;
  for (let index = 0; index < items.length; index++) {
    try {
      work(items[index]!);
    } catch (error) {
      if (isAboutMissing(error)) (errors ??= []).push(error);
      // A later fault may only follow from what is missing.
      else if (!errors || !(error instanceof TaryfaError)) throw error;
    }
  }
  if (errors) throw together(errors);
}

/** The result of each piece of work, or one error for all that they lack. */
export function allOf<const Works extends readonly (() => unknown)[]>(works: Works): Results<Works> {
  const results: unknown[] = [];
  forAll(works, (work) => results.push(work()));
  return results as Results<Works>;
}

/** The result of the work. If it lacks something, `probes` look for what it would have lacked next. */
export function probing<Result>(work: () => Result, ...probes: readonly (() => unknown)[]): Result {
  try {
    return work();
  } catch (error) {
    if (!isAboutMissing(error)) throw error;
    const failed = (): never => {
      throw error;
    };
    return allOf([failed, ...probes])[0];
  }
}

function isAboutMissing(error: unknown): error is TaryfaError {
  return error instanceof TaryfaError && error.missing.length > 0;
}

/** One error for several that each name missing inputs. It keeps the code of the first. */
export function together(errors: readonly TaryfaError[]): TaryfaError {
  const first = errors[0]!;
  const names = [...new Set(errors.flatMap(({ missing }) => missing))];
  if (names.length === first.missing.length) return first;
  const instead = errors.find((error) => error.instead)?.instead;
  const unknown = { instead, reason: errors.find((error) => error.unknown?.reason)?.unknown?.reason };
  return new TaryfaError(first.code, missingMessage(names, unknown), first.needs, undefined, names, unknown);
}
