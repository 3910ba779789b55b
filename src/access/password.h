#pragma once

#include <QString>

/// Salted PBKDF2 hashes, as `pbkdf2-sha512$ROUNDS$SALT$KEY` in Base64. Hashing and matching are
/// slow on purpose: keep them off the GUI thread.
namespace Password {

/// Throws InputError for one that is too short.
void checkStrength(const QString &password);
QString hash(const QString &password);
bool isHash(const QString &text);
bool matches(const QString &password, const QString &hash);

} // namespace Password
