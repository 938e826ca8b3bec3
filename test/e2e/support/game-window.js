// Stands in for a game: another process with an ordinary window, whose page the test fills.
import { app, BrowserWindow, Menu } from 'electron'

app.setPath('userData', process.env.GAME_DATA)
void app.whenReady().then(() => {
  Menu.setApplicationMenu(null)
  const window = new BrowserWindow({
    ...JSON.parse(process.env.GAME_WINDOW),
    useContentSize: true,
    webPreferences: { backgroundThrottling: false },
  })
  return window.loadURL('data:text/html,<body style="margin:0;overflow:hidden"><img style="width:100vw;height:100vh">')
})
