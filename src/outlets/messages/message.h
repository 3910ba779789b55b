#pragma once

#include "site/delivery.h"

#include <QJsonObject>

/// What one sending says.
struct Message
{
    /// Its first line. Every one begins with the same words, which a robot may take as its keyword.
    QString title;
    QStringList lines;
    /// For a subject line: the most urgent thing in it.
    QString gist;
    /// From 1 to 5.
    int urgency = 3;
    /// The same for programs.
    QJsonObject facts;
    Utc time = 0;

    QString text(const QString &between = "\n") const
    {
        return (QStringList{title} + lines).join(between);
    }
};
