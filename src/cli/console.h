#pragma once

#include "clock.h"

#include <QJsonObject>

/// Standard input and output, in UTF-8 and flushed line by line.
namespace Console {

void print(const QString &line);
void print(const QJsonObject &object);
void printError(const QString &message);
/// On a terminal, one line of standard error that the next output replaces. Empty removes it.
void showProgress(const QString &text);
/// Aligns the columns, counting a Chinese character as two.
QString table(const QList<QStringList> &rows);

bool isInteractive();
QString ask(const QString &question);
/// True only for a typed yes.
bool confirm(const QString &question);

/// Reads a line from the terminal without showing it.
QString askSecret(const QString &prompt);

/// From now on Ctrl+C and SIGTERM only end `runUntilStopped`, which calls this itself.
void catchStopSignals(bool stopsWhenOutputCloses);
bool isStopRequested();
/// Runs the event loop until Ctrl+C, SIGTERM, closed output, or the time limit if there is one.
void runUntilStopped(std::optional<Millis> limit);

} // namespace Console
