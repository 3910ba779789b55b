#pragma once

#include <QMap>
#include <QString>

/// The keywords and values of a libpq connection string, in either of its forms. Qt takes neither
/// whole. Throws InputError, which quotes none of it.
QMap<QString, QString> parseConninfo(const QString &text);
