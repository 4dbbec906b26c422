import type { Preview } from './importApi';
import { isHarmless, type Remedy } from './remedies';

/** One way to answer a question, with all the options that it takes. */
export interface Answer {
  /** What its button is named after. */
  remedy: Remedy;
  options: Remedy[];
}

export interface Question {
  topic: string;
  /** The field that several columns could fill. The first of them is the likeliest. */
  field?: string;
  answers: Answer[];
}

const TOPICS: Partial<Record<string, string>> = { revalue: 'as', force: 'onlyNew' };

/** Sorts a refusal's remedies into those that exclude each other. */
export function questionsIn(remedies: Remedy[], columns: Preview['columns']): Question[] {
  const headerOf = ({ value }: Remedy) => value.slice(0, value.lastIndexOf(':'));
  const positionOf = (remedy: Remedy) => {
    const named = columns.findIndex(({ header }) => header === headerOf(remedy));
    return named >= 0 ? named : Number(headerOf(remedy)) - 1;
  };
  const topicOf = (remedy: Remedy) =>
    remedy.name === 'map' ? `map ${columns[positionOf(remedy)]?.field ?? ''}` : (TOPICS[remedy.name] ?? remedy.name);
  const open = remedies.filter((remedy) => !isHarmless(remedy));

  return [...new Set(open.map(topicOf))].map((topic) => {
    const own = open.filter((remedy) => topicOf(remedy) === topic);
    const field = topic.startsWith('map ') && own.length > 1 ? topic.slice(4) || undefined : undefined;
    return {
      topic,
      field,
      answers: field
        ? own
            .toSorted((one, other) => positionOf(one) - positionOf(other))
            .map((kept) => ({
              remedy: { name: 'keep', value: columns[positionOf(kept)]?.header ?? '' },
              options: own.filter((other) => other !== kept),
            }))
        : own.map((remedy) => ({ remedy, options: [remedy] })),
    };
  });
}
