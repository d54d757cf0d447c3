// Builds the command line for `npm install git+…`. pnpm runs this too, in the middle of an install.
import process from 'node:process';
import { buildApp } from './workspace.js';

// Type declarations take most of a build's time, and the bundle needs none.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  buildApp('cli', { types: false });
}
