import { createRoot } from 'react-dom/client';
import { start } from '../workspace/start.ts';
import { App } from './App.tsx';
import { GENERAL } from './commands/general.ts';
import { listenForKeys } from './commands/keys.ts';
import { listenForRecords } from './commands/transfer.ts';
import { workOffline } from './shell/offline.ts';
import './styles/index.css';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
listenForKeys(Object.values(GENERAL));
void start().then(listenForRecords).then(workOffline);
