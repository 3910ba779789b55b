#pragma once

#include "desk/local/localdesk.h"
#include "desk/socket/deskreporter.h"
#include "desk/socket/protocol.h"
#include "desk/socket/toolservice.h"
#include "support/peer.h"

/// The station's end of one attached desk, with no socket: bytes come in, and lines go out. Every
/// request goes through a `LocalDesk`, and so meets the same rules as one at the station's window.
class DeskService : public QObject
{
    Q_OBJECT

public:
    /// What the desk's user may do with the site file. It is asked anew for each request.
    using Rights = std::function<System::FileRights()>;

    DeskService(std::shared_ptr<Host> host, Rights rights);
    ~DeskService() override;

    void receive(const QByteArray &bytes);
    bool isGreeted() const { return m_desk != nullptr; }
    /// Says why, and takes nothing more.
    void end(const Refusal &refusal);

signals:
    void said(const QByteArray &line);
    void ended();

private:
    struct Handler
    {
        void (DeskService::*handle)(const JsonReader &);
        /// It changes something that matters, and so is not done after its deadline.
        bool isTimed = false;
        /// It sends its own reply, when it is done.
        bool repliesLater = false;
    };
    static const QHash<QString, Handler> &handlers();

    void dispatch(const QJsonObject &message);
    void greet(const QJsonObject &hello);
    void say(const QJsonObject &message);
    void reply(qint64 id, QJsonObject fields = {});
    const Genset &gensetOf(const JsonReader &request) const;

    void onPing(const JsonReader &) {}
    void onTouch(const JsonReader &) { m_desk->touch(); }
    void onLogIn(const JsonReader &request);
    void onLogOut(const JsonReader &) { m_desk->logOut(); }
    void onFocus(const JsonReader &request);
    void onRefresh(const JsonReader &request);
    void onCommand(const JsonReader &request);
    void onSilence(const JsonReader &request);
    void onAcknowledge(const JsonReader &request);
    void onShelve(const JsonReader &request);
    void onUnshelve(const JsonReader &request);
    void onTag(const JsonReader &request);
    void onUntag(const JsonReader &request);
    void onService(const JsonReader &request);
    void onTestMessage(const JsonReader &request);
    void onSecret(const JsonReader &request);
    void onEdit(const JsonReader &request);
    void onProbe(const JsonReader &request);
    void onRelease(const JsonReader &request) { m_tools->release(request); }
    void onMonitor(const JsonReader &request) { m_tools->monitor(request); }
    void onCheckHistory(const JsonReader &);

    std::shared_ptr<Host> m_host;
    Rights m_rights;
    Protocol::LineBuffer m_buffer;
    bool m_hasEnded = false;
    qint64 m_lastId = 0;
    std::optional<qint64> m_loginId;
    int m_refreshesUnderWay = 0;

    std::unique_ptr<LocalDesk> m_desk;
    std::unique_ptr<DeskReporter> m_reporter;
    std::unique_ptr<ToolService> m_tools;
};
