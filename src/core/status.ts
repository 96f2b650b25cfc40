// Node's own table changes between versions, and a code on the wire must not.
const PHRASES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  510: 'Not Extended',
  511: 'Network Authentication Required'
}

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599

export function assertErrorStatus(status: unknown): void {
  if (!isErrorStatus(status)) {
    throw new RangeError(
      `A problem's status must be a whole number from 400 to 599, not ${String(status)}`
    )
  }
}

/**
 * An unregistered status is named as the first of its class, as RFC 9110 tells clients to treat it.
 */
export const statusPhrase = (status: number): string =>
  PHRASES[status] ?? statusPhrase(status < 500 ? 400 : 500)

const CODE_NAMES = new Map(
  Object.values(PHRASES).map(phrase => [phrase, phrase.toLowerCase().replaceAll(' ', '_')])
)

export const statusCodeName = (status: number): string => CODE_NAMES.get(statusPhrase(status))!
