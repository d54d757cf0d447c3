// Builds the command line for `npm install git+…`. pnpm runs this too, in the middle of an install.
import process from 'node:process';
import { buildApp } from './workspace.js';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) buildApp('cli');
