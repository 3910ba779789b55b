#include "desk/socket/stationconnection.h"

#include "support/paths.h"
#include "support/peer.h"
#include "support/stallwatch.h"

#include <QDir>
#include <QEventLoop>
#include <QLocalSocket>
#include <QThread>

namespace {

constexpr size_t mostQueued = 200000;

QJsonValue deadlineFromNow()
{
    return Protocol::timeJson(Clock::system().now() + longestHoldUp);
}

QJsonObject refusalReply(Refusal::Code code)
{
    return {{"refusal", Protocol::refusalJson({code})}};
}

} // namespace

StationConnection::StationConnection(QString sitePath, QJsonObject hello,
                                     std::function<void()> onArrival)
    : m_hello(std::move(hello))
    , m_onArrival(std::move(onArrival))
    , m_sitePath(std::move(sitePath))
{
}

StationConnection::~StationConnection()
{
    close();
}

bool StationConnection::open()
{
    std::future<bool> opening = m_opening.emplace().get_future();
    m_thread.reset(QThread::create([this] { run(); }));
    m_thread->setObjectName("desk");
    m_thread->start();
    return opening.get();
}

void StationConnection::close()
{
    if (!m_thread)
        return;
    // From inside its event loop, which may not have begun yet.
    if (const QMutexLocker locker(&m_mutex); m_socket)
        QMetaObject::invokeMethod(m_socket, [] { QThread::currentThread()->quit(); });
    m_thread->wait();
    m_thread.reset();
}

void StationConnection::setSitePath(const QString &path)
{
    const QMutexLocker locker(&m_mutex);
    m_sitePath = path;
}

void StationConnection::drop(const Refusal &why)
{
    if (const QMutexLocker locker(&m_mutex); m_socket)
        QMetaObject::invokeMethod(m_socket, [this, why] { lose(why); });
}

qint64 StationConnection::postLocked(QJsonObject request)
{
    if (m_state != State::Attached)
        return 0;
    request["id"] = ++m_lastId;
    if (!request.contains("deadline"))
        request["deadline"] = deadlineFromNow();
    m_outgoing += Protocol::lineOf(request);
    QMetaObject::invokeMethod(m_socket, [this] { write(); }, Qt::QueuedConnection);
    return m_lastId;
}

qint64 StationConnection::post(const QJsonObject &request)
{
    const QMutexLocker locker(&m_mutex);
    return postLocked(request);
}

std::future<QJsonObject> StationConnection::ask(const QJsonObject &request)
{
    std::promise<QJsonObject> promise;
    std::future<QJsonObject> future = promise.get_future();
    const QMutexLocker locker(&m_mutex);
    if (const qint64 id = postLocked(request))
        m_waiting.emplace(id, std::move(promise));
    else
        promise.set_value(refusalReply(Refusal::Code::StationLost));
    return future;
}

std::optional<QJsonObject> StationConnection::take(bool evenSite)
{
    const QMutexLocker locker(&m_mutex);
    if (m_queue.empty() || (!evenSite && m_queue.front().value("type") == "site"))
        return std::nullopt;
    QJsonObject message = std::move(m_queue.front());
    m_queue.pop_front();
    return message;
}

void StationConnection::enqueue(const QJsonObject &message)
{
    const QMutexLocker locker(&m_mutex);
    if (m_queue.empty())
        m_onArrival();
    m_queue.push_back(message);
}

void StationConnection::run()
{
    QLocalSocket socket;
    socket.setSocketOptions(QLocalSocket::AbstractNamespaceOption);
    QObject::connect(&socket, &QIODevice::readyRead, &socket, [this] { read(); });
    QObject::connect(&socket, &QLocalSocket::disconnected, &socket, [this] {
        read();
        lose({Refusal::Code::StationLost});
    });
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &socket, [this] { tick(); });
    timer.start(250ms);
    {
        const QMutexLocker locker(&m_mutex);
        m_socket = &socket;
    }
    QEventLoop loop;
    connectAnew();
    loop.exec();
    write();
    lose({Refusal::Code::StationLost});
    const QMutexLocker locker(&m_mutex);
    m_socket = nullptr;
}

void StationConnection::tick()
{
    const Millis now = Clock::system().now();
    const bool isBehind = [this] {
        const QMutexLocker locker(&m_mutex);
        return m_queue.size() > mostQueued;
    }();
    if (m_state == State::Away) {
        if (now >= m_nextTry && !isBehind)
            connectAnew();
    } else if (now - m_heardAt > Protocol::patience || isBehind) {
        lose({Refusal::Code::StationLost});
    } else if (now - m_pingedAt >= Protocol::heartbeatInterval) {
        m_pingedAt = now;
        post({{"type", "ping"}});
    }
}

void StationConnection::connectAnew()
{
    const QString path = [this] {
        const QMutexLocker locker(&m_mutex);
        return m_sitePath;
    }();
    m_heardAt = Clock::system().now();
    m_nextTry = m_heardAt + 500ms;
    m_socket->connectToServer(Protocol::socketName(path));
    if (!m_socket->waitForConnected(500)) {
        const QLocalSocket::LocalSocketError error = m_socket->error();
        const bool isNobodyThere = error == QLocalSocket::ServerNotFoundError
                                   || error == QLocalSocket::ConnectionRefusedError;
        m_socket->abort();
        // A frozen station's queue of connections fills up.
        if (m_opening && !isNobodyThere)
            enqueue({{"type", "lost"},
                     {"refusal", Protocol::refusalJson({Refusal::Code::StationLost})}});
        settleOpening(!isNobodyThere);
        return;
    }
    {
        const QMutexLocker locker(&m_mutex);
        m_state = State::Greeting;
    }
    // Anybody can take a name that no station holds.
    if (!System::mayServerRead(m_socket->socketDescriptor(), systemPath(realPath(path)))) {
        lose({Refusal::Code::NoAccess, {QDir::toNativeSeparators(path)}});
        return;
    }
    QJsonObject hello = m_hello;
    hello["type"] = "hello";
    hello["protocol"] = Protocol::version;
    hello["version"] = GENSETDESK_VERSION;
    hello["deadline"] = deadlineFromNow();
    m_socket->write(Protocol::lineOf(hello));
}

void StationConnection::write()
{
    const QByteArray bytes = [this] {
        const QMutexLocker locker(&m_mutex);
        return std::exchange(m_outgoing, {});
    }();
    if (bytes.isEmpty())
        return;
    m_socket->write(bytes);
    m_socket->flush();
}

void StationConnection::read()
{
    if (m_state == State::Away || m_socket->bytesAvailable() == 0)
        return;
    m_buffer.add(m_socket->readAll());
    try {
        while (const std::optional<QJsonObject> message = m_buffer.take(Protocol::longestBacklog))
            handle(*message);
    } catch (const Refused &error) {
        lose(error.refusal());
    }
}

// A heartbeat counts from when it was sent, so that old ones in the socket vouch for nothing.
void StationConnection::handle(const QJsonObject &message)
{
    const QString type = message["type"].toString();
    if (type == "refused") {
        const Refusal refusal = Protocol::refusalFrom(message["refusal"]);
        throw Refused(refusal.isEmpty() ? Refusal{Refusal::Code::StationLost} : refusal);
    }
    if (type == "heartbeat") {
        m_heardAt = std::min(Protocol::timeFrom(message["now"]), Clock::system().now());
        return;
    }
    if (type == "welcome") {
        const Millis said = Protocol::timeFrom(message["now"]);
        if (said < m_heardAt || said > Clock::system().now())
            throw Refused({Refusal::Code::OtherClock});
        m_heardAt = said;
        const QMutexLocker locker(&m_mutex);
        m_state = State::Attached;
    } else if (type == "reply") {
        const QMutexLocker locker(&m_mutex);
        if (auto waiter = m_waiting.extract(message["id"].toInteger())) {
            waiter.mapped().set_value(message);
            return;
        }
    }
    enqueue(message);
    if (type == "welcome")
        settleOpening(true);
}

void StationConnection::lose(const Refusal &why)
{
    QJsonObject message{{"type", "lost"}, {"refusal", Protocol::refusalJson(why)}};
    std::map<qint64, std::promise<QJsonObject>> waiting;
    {
        const QMutexLocker locker(&m_mutex);
        if (std::exchange(m_state, State::Away) == State::Away)
            return;
        m_outgoing.clear();
        waiting.swap(m_waiting);
        message["id"] = m_lastId;
    }
    m_socket->abort();
    m_buffer = {};
    // What refuses for a reason is not asked again at once.
    m_nextTry = Clock::system().now() + (why.code == Refusal::Code::StationLost ? 250ms : 2000ms);
    enqueue(message);
    for (auto &[id, promise] : waiting)
        promise.set_value(refusalReply(Refusal::Code::NoReply));
    settleOpening(true);
}

void StationConnection::settleOpening(bool isThere)
{
    if (std::optional<std::promise<bool>> opening = std::exchange(m_opening, std::nullopt))
        opening->set_value(isThere);
}
