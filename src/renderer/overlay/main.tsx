import type { ReactNode } from 'react'
import '../shared/bare-page.css'
import { catalogue } from '../../core/language/interface/catalogue.ts'
import { listen } from '../shared/bridge.ts'
import { mount, useObservable } from '../shared/mount.tsx'
import { present, presentation } from '../shared/stage/present.ts'
import { Stage } from '../shared/stage/stage.tsx'

function Overlay(): ReactNode {
  useObservable(catalogue)
  const current = useObservable(presentation)
  return current && <Stage presentation={current} placement={current.placement} />
}

mount(<Overlay />)
listen({ present })
