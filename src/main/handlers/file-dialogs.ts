import { dialog, type FileFilter } from 'electron'
import type { FileOrFolder } from '../../core/ipc/library-requests.ts'
import { t } from '../../core/language/interface/labels.ts'
import { localise } from '../../core/language/interface/localise.ts'
import { msg } from '../../core/msg.ts'
import { SCRIPT_EXTENSIONS } from '../../engine/tables/sheet.ts'
import type { Page } from '../ipc/page.ts'

// A page never names a path: the user does, here. Each gives undefined when the dialog is cancelled.

export async function chooseFile({ window }: Page, filter: FileFilter): Promise<string | undefined> {
  const filters = [
    { ...filter, name: localise(filter.name) },
    { name: t`All files`, extensions: ['*'] },
  ]
  return (await dialog.showOpenDialog(window, { filters, properties: ['openFile'] })).filePaths[0]
}

export async function chooseFolder({ window }: Page): Promise<string | undefined> {
  return (await dialog.showOpenDialog(window, { properties: ['openDirectory'] })).filePaths[0]
}

/** Only macOS has a dialog that takes either. */
export const chooseTranslations = (page: Page, kind: FileOrFolder): Promise<string | undefined> =>
  kind === 'folder' ? chooseFolder(page) : chooseFile(page, { name: msg`Translations`, extensions: SCRIPT_EXTENSIONS })

export async function chooseDestination({ window }: Page, name: string): Promise<string | undefined> {
  const defaultPath = name.replace(/[\\/:*?"<>|]/g, ' ')
  return (await dialog.showSaveDialog(window, { defaultPath })).filePath || undefined
}
