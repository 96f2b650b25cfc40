const OF_REGISTER = ['prefix', 'logLevel', 'logSerializers']

const OF_THE_SERVER = [
  'ajv',
  'allowErrorHandlerOverride',
  'allowUnsafeRegex',
  'bodyLimit',
  'caseSensitive',
  'childLoggerFactory',
  'clientErrorHandler',
  'connectionTimeout',
  'constraints',
  'disableRequestLogging',
  'exposeHeadRoutes',
  'forceCloseConnections',
  'frameworkErrors',
  'genReqId',
  'handlerTimeout',
  'http',
  'http2',
  'http2SessionTimeout',
  'https',
  'ignoreDuplicateSlashes',
  'ignoreTrailingSlash',
  'keepAliveTimeout',
  'logController',
  'logger',
  'loggerInstance',
  'maxParamLength',
  'maxRequestsPerSocket',
  'onConstructorPoisoning',
  'onProtoPoisoning',
  'pluginTimeout',
  'querystringParser',
  'requestIdHeader',
  'requestIdLogLabel',
  'requestTimeout',
  'return503OnClosing',
  'rewriteUrl',
  'routerOptions',
  'schemaController',
  'schemaErrorFormatter',
  'serializerOpts',
  'serverFactory',
  'trustProxy',
  'useSemicolonDelimiter'
]

const OF_FASTIFY_CLI = ['ready', 'skipOverride']

/**
 * Options that reach a plugin without being meant for it. Fastify hands on those of `register`,
 * and fastify-cli and `@fastify/autoload` hand the server's to every plugin.
 */
export const FOREIGN_OPTIONS: ReadonlySet<string> = new Set([
  ...OF_REGISTER,
  ...OF_THE_SERVER,
  ...OF_FASTIFY_CLI
])
