import { combine, type Cleanup } from './cleanup.ts';

/**
 * Makes a service that runs once in each document, from when its first member joins until its last one leaves.
 * A thousand rows then share one listener.
 */
export function documentService<Member extends object>(
  start: (document: Document, members: ReadonlySet<Member>) => Cleanup,
): (document: Document, member: Member) => Cleanup {
  const running = new WeakMap<Document, { members: Set<Member>; stop: Cleanup }>();

  return (document, member) => {
    let service = running.get(document);
    if (service) service.members.add(member);
    else {
      const members = new Set([member]);
      running.set(document, (service = { members, stop: start(document, members) }));
    }
    const { members, stop } = service;
    return combine(() => {
      members.delete(member);
      if (members.size) return;
      running.delete(document);
      stop();
    });
  };
}
