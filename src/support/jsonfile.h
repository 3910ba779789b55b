#pragma once

#include <QJsonObject>

// All of these throw InputError.

QString decodeText(const QByteArray &bytes, const QString &name);
QByteArray readBytes(const QString &path, qint64 most);

/// Parses a JSON object as an editor saved it: UTF-8, UTF-16 or GBK. `name` is for messages.
QJsonObject parseJsonObject(const QByteArray &bytes, const QString &name);

/// A short text in any of those encodings.
QString readTextFile(const QString &path);
QJsonObject readJsonFile(const QString &path);

/// Replaces the file atomically: it holds either the old contents or the new.
void writeFile(const QString &path, const QByteArray &bytes);
void writeJsonFile(const QString &path, const QJsonObject &object);
QString cannotSaveText(const QString &path, const QString &reason);
QString writtenText(const QString &path);
