import { deflateSync, Inflate, strToU8 } from 'fflate';
import {
  MOST_SCENARIO_BYTES,
  NEWER_FORMAT,
  type Opened,
  readScenario,
  refuse,
  TOO_LARGE,
} from './file.ts';
import { SCENARIO_VERSION, type Scenario } from './scenario.ts';

/** The parts of the page that an embed can hide. */
export const HIDEABLE = [
  'header',
  'problem',
  'method',
  'k',
  'epsilon',
  'rho',
  'N',
  'eta',
  'more',
  'stepper',
  'details',
] as const;
export type Hideable = (typeof HIDEABLE)[number];

const MOST_LINK_CHARACTERS = 400_000;
const CUT_OFF = 'It is cut off or damaged. Ask for the whole link.';

// Priming deflate with a typical scenario cuts a link to a third, and so keeps its QR code coarse
// enough for a hall. These bytes are part of format version 1: never edit them.
const DICTIONARY = strToU8(
  'maximize "sensitivity""compare""lessons""unsmoothed""quadratic""convergence""evaluations"true' +
    '{"version":1,"origin":"paper-example-1","problem":"minimize (x1 - 2)^2 + (x2 - 2)^2 + 1\\n' +
    'subject to\\n  x1^2 + x2^2 <= 2\\n  0 <= x1 <= 2\\n  x2 >= 0\\nstart (-1, 1)","settings":' +
    '{"method":"smoothed","k":0.6666666666666666,"epsilon":0.1,"rho":1,"N":2,"eta":0.2,' +
    '"tolerance":0.000001,"equalities":"smoothed","shift":"auto","global":false,"start":null},' +
    '"view":"explore","step":1,"innerStep":null,"curve":"value","field":"smoothed",' +
    '"surface":false,"axes":[0,1],"zoom":null,"details":"table","pins":null,' +
    '"sweep":{"kind":"one","x":"rho","y":"epsilon","outcome":"iterations"},"lesson":null}',
);

/** The URL fragment, with its #, that holds a scenario. */
export function writeFragment(scenario: Scenario, hidden: readonly Hideable[] = []): string {
  const bytes = deflateSync(strToU8(JSON.stringify(scenario)), { dictionary: DICTIONARY });
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `#v${SCENARIO_VERSION}=${data}${hidden.length > 0 ? `&hide=${hidden.join(',')}` : ''}`;
}

/** Null when the fragment does not try to hold a scenario. */
export function readFragment(fragment: string): Opened | null {
  const match = /^#v(\d+)=?([^&]*)/.exec(fragment);
  if (!match) return null;
  if (Number(match[1]) > SCENARIO_VERSION) return refuse(NEWER_FORMAT);
  if (fragment.length > MOST_LINK_CHARACTERS) return refuse(TOO_LARGE);
  try {
    const json = inflateText(match[2]);
    if (json === null) return refuse(TOO_LARGE);
    return json.endsWith('}') ? readScenario(json) : refuse(CUT_OFF);
  } catch {
    return refuse(CUT_OFF);
  }
}

export function readHidden(fragment: string): Hideable[] {
  const names = new URLSearchParams(fragment.slice(1)).get('hide')?.split(',') ?? [];
  return HIDEABLE.filter((name) => names.includes(name));
}

/** Inflates a little at a time, so that a link which unpacks without end is refused early. */
function inflateText(data: string): string | null {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  const stream = new Inflate({ dictionary: DICTIONARY }, (chunk, isLast) => {
    text += decoder.decode(chunk, { stream: !isLast });
  });
  const chunkSize = 1024;
  for (let at = 0; at < bytes.length; at += chunkSize) {
    stream.push(bytes.subarray(at, at + chunkSize), at + chunkSize >= bytes.length);
    if (text.length > MOST_SCENARIO_BYTES) return null;
  }
  return text;
}
