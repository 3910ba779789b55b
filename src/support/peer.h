#pragma once

#include "support/systemfiles.h"

/// Who is at the other end of a local socket, as the system tells it. It uses no Qt type.
namespace System {

enum class FileRights { None, Read, Write };

/// What the client's user may do with a file. On Windows the client must have sent something.
FileRights rightsOfClient(std::intptr_t socket, const Path &file);
/// Whether the server's user may read a file. Windows does not say, and so it is true there.
bool mayServerRead(std::intptr_t socket, const Path &file);

} // namespace System
