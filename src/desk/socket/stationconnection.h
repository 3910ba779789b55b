#pragma once

#include "desk/socket/protocol.h"

#include <QMutex>

#include <deque>
#include <future>

class QLocalSocket;
class QThread;

/// A desk's socket, in a thread of its own so that tools can wait on it. It connects again by
/// itself, and nothing that was meant for one connection is ever sent on the next. Safe from any
/// thread.
///
/// Besides the station's messages it queues one of type "lost", with a "refusal" and the "id" of
/// the last request that the connection took.
class StationConnection
{
public:
    /// `onArrival` is called in the socket's thread whenever the queue stops being empty.
    StationConnection(QString sitePath, QJsonObject hello, std::function<void()> onArrival);
    ~StationConnection();
    Q_DISABLE_COPY_MOVE(StationConnection)

    /// Waits for the first try to end. False if no station listens for the site.
    bool open();
    /// In the thread that opened it.
    void close();
    void setSitePath(const QString &path);
    /// Ends the present connection.
    void drop(const Refusal &why);

    /// Returns the request's id, or 0 with no connection. The reply comes through the queue.
    qint64 post(const QJsonObject &request);
    /// The reply, which has a "refusal" if the connection is lost first.
    std::future<QJsonObject> ask(const QJsonObject &request);
    /// The oldest in the queue. Without `evenSite` it stops short of a change of the site.
    std::optional<QJsonObject> take(bool evenSite);

private:
    enum class State { Away, Greeting, Attached };

    qint64 postLocked(QJsonObject request);
    void enqueue(const QJsonObject &message);

    // In the socket's thread.
    void run();
    void tick();
    void connectAnew();
    void write();
    void read();
    void handle(const QJsonObject &message);
    void lose(const Refusal &why);
    void settleOpening(bool isThere);

    const QJsonObject m_hello;
    const std::function<void()> m_onArrival;
    std::unique_ptr<QThread> m_thread;

    QMutex m_mutex;
    QString m_sitePath;
    QLocalSocket *m_socket = nullptr;
    State m_state = State::Away;
    qint64 m_lastId = 0;
    QByteArray m_outgoing;
    std::map<qint64, std::promise<QJsonObject>> m_waiting;
    std::deque<QJsonObject> m_queue;

    // Only for the socket's thread.
    std::optional<std::promise<bool>> m_opening;
    Protocol::LineBuffer m_buffer;
    Millis m_heardAt{};
    Millis m_pingedAt{};
    Millis m_nextTry{};
};
