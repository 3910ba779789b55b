#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

/// Runs `work` in the thread pool, and then `done` with its result in the thread of `context`.
/// `done` is dropped if the context has gone, so `work` must own everything that it touches.
template<typename Work, typename Done>
void runInBackground(QObject *context, Work work, Done done)
{
    auto *watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context,
                     [watcher, done = std::move(done)] {
                         watcher->deleteLater();
                         done(watcher->result());
                     });
    watcher->setFuture(QtConcurrent::run(std::move(work)));
}
