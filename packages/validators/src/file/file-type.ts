import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleIssue } from '../engine/rule.ts';
import { fileRule, type FileInfo, type Files } from './file-rule.ts';

/** `.pdf`, `image/png` or `image/*`. */
const SPECIFIER = /^(\.[^\s/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

/** What a system reports for a type that it does not know. Windows calls a CSV file an Excel sheet if Excel is installed. */
const VAGUE_TYPES = [
  '',
  'application/octet-stream',
  'application/vnd.ms-excel',
  'application/x-zip-compressed',
  'text/comma-separated-values',
  'text/plain',
];

/** The usual name of each type that systems also report under others. */
const ALIASES: Record<string, string[]> = {
  'application/gzip': ['application/x-gzip'],
  'application/json': ['text/json'],
  'application/pdf': ['application/x-pdf'],
  'application/rtf': ['text/rtf'],
  'application/vnd.rar': ['application/x-rar', 'application/x-rar-compressed'],
  'application/xml': ['text/xml'],
  'application/yaml': ['application/x-yaml', 'text/yaml', 'text/x-yaml'],
  'application/zip': ['application/x-zip', 'application/x-zip-compressed'],
  'audio/flac': ['audio/x-flac'],
  'audio/mp4': ['audio/m4a', 'audio/x-m4a'],
  'audio/mpeg': ['audio/mp3'],
  'audio/wav': ['audio/x-wav', 'audio/wave', 'audio/vnd.wave'],
  'image/bmp': ['image/x-bmp', 'image/x-ms-bmp'],
  'image/jpeg': ['image/jpg', 'image/pjpeg'],
  'image/png': ['image/x-png'],
  'image/vnd.microsoft.icon': ['image/x-icon'],
  'text/csv': ['application/csv', 'text/x-csv', 'text/comma-separated-values'],
  'text/javascript': ['application/javascript', 'application/x-javascript'],
  'text/markdown': ['text/x-markdown'],
  'text/vcard': ['text/x-vcard'],
  'video/x-msvideo': ['video/avi', 'video/msvideo', 'video/vnd.avi'],
};

const usualName = (type: string) => Object.keys(ALIASES).find((name) => ALIASES[name]!.includes(type)) ?? type;

/** The type of a file whose reported one is vague, by its extension. */
const TYPES_BY_EXTENSION: Record<string, string> = {
  '.avif': 'image/avif',
  '.csv': 'text/csv',
  '.docx': 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  '.heic': 'image/heic',
  '.heif': 'image/heif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.pptx': 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  '.webp': 'image/webp',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.xml': 'application/xml',
  '.yaml': 'application/yaml',
  '.yml': 'application/yaml',
  '.zip': 'application/zip',
};

/** The parts of an `accept` attribute. Throws if one is neither an extension nor a media type. */
export function readAccept(accept: string): string[] {
  const rule = 'list extensions or media types, such as ".pdf, image/*"';
  checkOption(typeof accept === 'string', 'accept', rule);
  const specifiers = accept
    .split(',')
    .map((part) => part.trim().toLowerCase())
    .filter(Boolean);
  checkOption(specifiers.length && specifiers.every((part) => SPECIFIER.test(part)), 'accept', rule);
  return specifiers;
}

function matches(file: FileInfo, specifier: string): boolean {
  const name = file.name.toLowerCase();
  if (specifier.startsWith('.')) return name.endsWith(specifier);
  // A type may have parameters: `text/csv; charset=utf-8`.
  const reported = file.type.split(';', 1)[0]!.trim().toLowerCase();
  const guessed = VAGUE_TYPES.includes(reported) ? TYPES_BY_EXTENSION[name.slice(name.lastIndexOf('.'))] : undefined;
  const fits = (type: string) =>
    usualName(type) === usualName(specifier) || [type.replace(/\/.*/, '/*'), '*/*'].includes(specifier);
  return fits(reported) || (!!guessed && fits(guessed));
}

/** What a person calls a part of an `accept`: `.pdf` for `application/pdf`. A type of unknown extension stays as it is. */
function namesOf(specifier: string): string[] {
  const extensions = Object.keys(TYPES_BY_EXTENSION).filter((key) => TYPES_BY_EXTENSION[key] === usualName(specifier));
  return extensions.length ? extensions : [specifier];
}

/** The issue of a file that matches none of the parts of an `accept`. */
export function fileTypeIssue(file: FileInfo, specifiers: string[]): RuleIssue | undefined {
  if (specifiers.some((specifier) => matches(file, specifier))) return undefined;
  return issue('file-type', '“{name}” is the wrong type of file. Choose one of these: {types}', {
    name: file.name,
    types: [...new Set(specifiers.flatMap(namesOf))].join(', '),
  });
}

/**
 * A file, or each file of a list, has one of the extensions or media types in `accept`: `'.pdf, image/*'`. It goes by
 * the name and type that the sender reports, as `FileField` does. Codes: `file-type`, `not-a-file`.
 */
export function fileType<T>(accept: string, options?: Options): Rule<T, Files<T>> {
  const specifiers = readAccept(accept);
  return fileRule((file) => fileTypeIssue(file, specifiers), options);
}
