#pragma once

#include "support/clock.h"

#include <QJsonObject>

#include <atomic>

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

/// From now on printing never waits for a reader, and drops the oldest lines if too many wait.
void printInBackground();
/// The last of the output. Returns the exit status: 1 for 0 if standard output could not be
/// written. If a write is stuck, it ends the program itself.
int finish(int status);

/// From now on Ctrl+C, SIGTERM and SIGHUP only end `runUntilStopped`, which calls this itself.
void catchStopSignals(bool stopsWhenOutputCloses);
bool isStopRequested();
/// For whatever else may ask the program to stop.
std::atomic_bool &stopFlag();
/// Runs the event loop until one of those, closed output, or the time limit if there is one.
/// Printing goes to the background, unless nothing is polled and so no line need be lost.
void runUntilStopped(std::optional<Millis> limit, bool waitsForReader = false);

} // namespace Console
