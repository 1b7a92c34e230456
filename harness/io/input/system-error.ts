import { InputError } from "../../../spec-model/input-error.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would pass the limit on a file's size",
  ENAMETOOLONG: "its name is too long",
  Z_BUF_ERROR: "the gzip data is cut off",
  Z_DATA_ERROR: "the gzip data is damaged",
};

/** What the system said of a file, as an InputError. Any other error is returned as it is. */
export function fileError(error: unknown, verb: "read" | "write", file: string): unknown {
  const { code, errno, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined) return error;
  return new InputError(`cannot ${verb} it: ${CAUSES[code] ?? message}`, { file });
}
