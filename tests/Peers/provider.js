// An OpenID provider on loopback. It reads its settings as one line of JSON, prints "ready ISSUER", and runs until its input closes.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const input = createInterface({ input: process.stdin }).on('close', () => process.exit());
const { accounts, password, tls, configuration } = JSON.parse((await once(input, 'line'))[0]);

const server = tls ? https.createServer(tls) : http.createServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
const issuer = `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;

const signingKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
const claimNames = [...new Set(Object.values(accounts).flatMap(Object.keys))];

const provider = new Provider(issuer, {
  jwks: { keys: [{ ...signingKey, kid: randomUUID() }] },
  cookies: { keys: [randomUUID()] },
  claims: { openid: ['sub', ...claimNames], profile: ['name'], email: ['email', 'email_verified'] },
  findAccount: (_, id) => accounts[id] && { accountId: id, claims: () => ({ ...accounts[id], sub: id }) },
  loadExistingGrant: consentToEverything,
  renderError: (context, error) => { context.body = error; },
  ...configuration,
  // The provider's own pages load fonts from another host.
  features: { ...configuration.features, devInteractions: { enabled: false } },
});

async function consentToEverything({ oidc }) {
  const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId });
  grant.addOIDCScope(oidc.params.scope);
  await grant.save();
  return grant;
}

async function signIn(request, response) {
  const form = new URLSearchParams(await text(request));
  if (form.has('cancel')) {
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  }
  if (accounts[form.get('login')] && form.get('password') === password) {
    return provider.interactionFinished(request, response, { login: { accountId: form.get('login') } });
  }
  response.setHeader('Content-Type', 'text/html');
  response.end(`<!DOCTYPE html><title>Provider</title><link rel="icon" href="data:,">
    <form method="post"><input name="login"><input name="password" type="password">
    <button type="submit">Continue</button><button name="cancel">Cancel</button></form>`);
}

const serveProtocol = provider.callback();
server.on('request', (request, response) => request.url.startsWith('/interaction/')
  ? signIn(request, response).catch(error => response.writeHead(400).end(error.message))
  : serveProtocol(request, response));
console.log(`ready ${issuer}`);
