// Real messages to services that share none of our code: aiosmtpd, and mocks that check signatures
// and limits.

#include "consolerun.h"
#include "mockservices.h"
#include "outlets/messages/courier.h"
#include "simulatedsite.h"

#include <QJsonArray>
#include <QTest>

namespace {

constexpr int messagePatience = 90000;

Delivery deliveryTo(const Recipient &recipient)
{
    Courier courier;
    std::optional<Delivery> outcome;
    courier.send(recipient,
                 {"Genset Desk · 北区", {"A line"}, "Gist", 3, {}, Clock::system().utc()},
                 [&](const Delivery &delivery) { outcome = delivery; });
    std::ignore = QTest::qWaitFor([&] { return outcome.has_value(); }, messagePatience);
    return outcome.value_or(Delivery{Delivery::Result::Unreached, "No outcome"});
}

QList<MessageType> everyType()
{
    QList<MessageType> types;
    while (types.size() < enumKeys(MessageType{}).size())
        types << MessageType(types.size());
    return types;
}

} // namespace

class TestMessages : public QObject
{
    Q_OBJECT

private slots:
    void signaturesAreThoseOfTheDocuments()
    {
        const auto transferOf = [](MessageType type, const QString &secret, Utc time) {
            return MessageService::of(type).transferOf(
                {{.type = type}, QUrl("https://robot.invalid/send?access_token=x"), secret},
                {.time = time});
        };
        QCOMPARE(transferOf(MessageType::DingTalk, "SECdemo", 1700000000000).url.toEncoded(),
                 "https://robot.invalid/"
                 "send?access_token=x&timestamp=1700000000000&sign="
                 "lOvVf9TQCVugV68mGbSZCg0gzOl1SVjxWi1MyVZCUuA%3D");
        QVERIFY(
            transferOf(MessageType::Feishu, "demo", 1599360473000)
                .body.endsWith(
                    R"("sign":"l1N0gAcBjdwBvGm1xMjOF0XSyaLRpR7tuO5dHfhAYc8=","timestamp":"1599360473"})"));
    }

    void anAnswerSaysWhetherToTryAgain()
    {
        using enum Delivery::Result;
        using enum MessageType;
        const MockServices services;
        const QList<std::tuple<MessageType, QByteArray, Delivery::Result>> answers{
            {WeCom, R"(200 {"errcode": 45009})", Postponed},
            {WeCom, R"(200 {"errcode": 93000})", Misconfigured},
            {WeCom, "200 <html>Log in to the network</html>", Postponed},
            {DingTalk, R"(200 {"errcode": -1})", Postponed},
            {DingTalk, R"(200 {"errcode": 130101})", Postponed},
            {DingTalk, R"(200 {"errcode": 310000})", Misconfigured},
            {DingTalk, R"(200 {"errcode": 430102})", Rejected},
            {Feishu, R"(200 {"code": 11232})", Postponed},
            {Feishu, R"(200 {"code": 19024})", Misconfigured},
            {Telegram, R"(403 {"ok": false})", Misconfigured},
            {Telegram, R"(429 {"ok": false})", Postponed},
            {Ntfy, R"(429 {"code": 42908})", Postponed},
            {Ntfy, "200 <html>Please log in</html>", Postponed},
            {Ntfy, R"(413 {"code": 41303})", Rejected},
            {Teams, "502 ", Postponed},
            {Webhook, "302 ", Misconfigured},
            {Webhook, "204 ", Delivered}};
        for (const auto &[type, answer, result] : answers) {
            services.failWith(answer);
            QVERIFY2(deliveryTo(services.recipient(type)).result == result, answer.constData());
        }
        services.failWith(R"(429 {"ok": false, "parameters": {"retry_after": 37}})");
        QCOMPARE(deliveryTo(services.recipient(Telegram)).wait, 37s);
        services.failWith({});
        const Delivery wrong =
            deliveryTo(services.recipient(WeCom, services.urlOf(WeCom) + "-mistyped"));
        QCOMPARE(wrong.words, "HTTP 200: invalid webhook url, key [hidden] (93000)");
        QCOMPARE(deliveryTo(services.recipient(DingTalk, {}, "other")).words,
                 "HTTP 200: sign not match (310000)");
    }

    void mailGoesOnlyToAServerThatProvesItself()
    {
        const MockServices services;
        const auto send = [&](const QString &url,
                              const std::function<void(Recipient &)> &change = {}) {
            Recipient recipient = services.recipient(MessageType::Email, url);
            if (change)
                change(recipient);
            return deliveryTo(recipient).text();
        };
        const QString starttls = services.mailUrl("starttls");
        QVERIFY(send(starttls, [](Recipient &one) {
                    one.caFile.clear();
                }).contains("certificate is not trusted"));
        QVERIFY(send(QString(starttls).replace("127.0.0.1", "localhost"))
                    .contains("certificate is not trusted"));
        QVERIFY(send(services.mailUrl("plain")).contains("offers no TLS"));
        QVERIFY(send(starttls, [](Recipient &one) {
                    one.user = "other";
                }).startsWith("Not delivered: SMTP 535"));
        QCOMPARE(services.textsOf(MessageType::Email), QStringList());

        QCOMPARE(send(starttls), "Delivered: SMTP 250 queued");
        QCOMPARE(send(services.mailUrl("smtps")), "Delivered: SMTP 250 queued");
        QCOMPARE(send(services.mailUrl("plain") + "?to=three@example.org",
                      [](Recipient &one) { one = {.url = one.url}; }),
                 "Delivered: SMTP 250 queued");
        const QList<QJsonObject> mails = services.linesWith("service", "email");
        QCOMPARE(mails[0]["tls"], true);
        QCOMPARE(mails[0]["subject"], "Genset Desk · 北区: Gist");
        QCOMPARE(mails[0]["to"].toArray().size(), 2);
        QCOMPARE(mails[1]["tls"], true);
        QCOMPARE(mails[2]["to"][0], "three@example.org");

        QCOMPARE(send(starttls,
                      [](Recipient &one) { one.to = {"gone@example.org", "four@example.org"}; }),
                 "Not delivered: The others got it, but not <gone@example.org>: 550 no such user");
        QCOMPARE(services.linesWith("service", "email").last().value("to")[0], "four@example.org");
        QCOMPARE(send(starttls, [](Recipient &one) { one.to = {"gone@example.org"}; }),
                 "Not delivered: SMTP 550 no such user");
    }

    void everyServiceIsToldOfAnAlarmAndItsEnd()
    {
        const MockServices services;
        SimulatedSite site([&](SiteSettings &settings) {
            settings.name = "North\r\nBcc: x@example.org";
            settings.gensets[0].name = "<at user_id=\"all\">@all [x](y)";
            for (const MessageType type : everyType())
                settings.messages.recipients << services.recipient(type);
            settings.messages.recipients[int(MessageType::WeCom)].language = Language::Chinese;
            settings.messages.heartbeat = {
                settings.messages.recipients[int(MessageType::Webhook)].url, 1s};
        });
        Service service(site.path);
        QVERIFY(service.hasStarted());
        QTRY_VERIFY_WITH_TIMEOUT(services.linesWith("service", "heartbeat").size() > 1,
                                 messagePatience);
        site.raise("shutdown.over_speed");
        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(services.linesWith("text").size(), 8, messagePatience);
        site.with([](SimController &controller) { controller.machine().press(Command::Stop); });
        QTRY_COMPARE_WITH_TIMEOUT(services.linesWith("text").size(), 16, messagePatience);

        static const QRegularExpression time(R"(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)");
        const auto told = [&](MessageType type) {
            return services.textsOf(type).join("\n\n").replace(time, "TIME");
        };
        const QString head = "Genset Desk · North Bcc: x＠example.org\n▶ ＜at "
                             "user_id=\"all\"＞＠all [x](y) · Load on mains\n";
        for (const MessageType type :
             {MessageType::Webhook, MessageType::DingTalk, MessageType::Feishu,
              MessageType::Telegram, MessageType::Ntfy})
            QCOMPARE(told(type), head + "ALARM TIME Shutdown: Overspeed\n\n" + head
                                     + "Cleared TIME Shutdown: Overspeed");
        QVERIFY2(told(MessageType::WeCom).contains("超速"), qPrintable(told(MessageType::WeCom)));
        QVERIFY(told(MessageType::Teams).contains("［x］(y)"));
        QVERIFY(told(MessageType::Email).contains("Cleared TIME Shutdown: Overspeed"));
        QVERIFY(!services.linesWith("service", "email")
                     .first()
                     .value("headers")
                     .toArray()
                     .contains("Bcc"));
        const QJsonValue facts =
            services.linesWith("service", "webhook").first().value("body")["alarms"][0];
        QCOMPARE(facts["id"], "shutdown.over_speed");
        QCOMPARE(facts["supply"], "mains");
        QTRY_COMPARE_WITH_TIMEOUT(service.said().count("Message sent"), 16, messagePatience);
        QCOMPARE(services.linesWith("refused").size(), 0);
    }

    void whatIsWaitingOutlastsAKillAndTheFailureIsAnAlarm()
    {
        const MockServices services;
        SimulatedSite site([&](SiteSettings &settings) {
            settings.messages.recipients = {services.recipient(MessageType::WeCom),
                                            services.recipient(MessageType::Email)};
        });
        services.failWith(QByteArray(R"(200 {"errcode": 45009, "errmsg": "slow down, )")
                          + MockServices::token + "\"}");
        QString said;
        {
            Service service(site.path);
            QVERIFY(service.hasStarted());
            site.raise("shutdown.over_speed");
            QTRY_VERIFY_WITH_TIMEOUT(
                services.textsOf(MessageType::Email).join(' ').contains("Messages not delivered"),
                messagePatience);
            QCOMPARE(service.said().count("Message failed"), 1);
            QVERIFY(ConsoleRun({"alarms", "--site", site.path}).output.contains("fault.notify"));
            QCOMPARE(ConsoleRun({"bundle", "--seconds", "1", "--site", site.path, "--out",
                                 site.folder.filePath("bundle.json")})
                         .status,
                     0);
            said = service.said();
        }
        services.failWith({});
        Service service(site.path);
        QTRY_COMPARE_WITH_TIMEOUT(services.textsOf(MessageType::WeCom).size(), 1, messagePatience);
        const QString text = services.textsOf(MessageType::WeCom).first();
        QVERIFY2(text.contains(QRegularExpression(R"(This message is \d.* late\.)")),
                 qPrintable(text));
        QCOMPARE(text.count("ALARM"), 1);
        QTRY_VERIFY_WITH_TIMEOUT(services.textsOf(MessageType::Email).last().contains("Cleared"),
                                 messagePatience);
        QCOMPARE(services.textsOf(MessageType::Email).join(' ').count("Overspeed"), 1);
        QVERIFY(service.stopsCleanly());

        QByteArray everything = (said + service.said()).toUtf8();
        for (const QFileInfo &file : QDir(site.folder.path()).entryInfoList(QDir::Files))
            everything += readBytes(file.filePath(), 100000000);
        QVERIFY(everything.contains("slow down, [hidden]"));
        for (const QString &secret : {QString(MockServices::token), QString(MockServices::secret),
                                      services.mailUrl("starttls")})
            QVERIFY2(!everything.contains(secret.toUtf8()), qPrintable(secret));
    }

    void theConsoleSendsATest()
    {
        const MockServices services;
        const SimulatedSite site([&](SiteSettings &settings) {
            settings.messages.recipients = {services.recipient(MessageType::Ntfy),
                                            {"hook", MessageType::Webhook, {"HOOK_URL"}}};
        });
        const auto test = [&](const QString &id, const QHash<QString, QString> &variables = {}) {
            const ConsoleRun run({"notify", "--site", site.path, "--test", id}, variables);
            return QString::number(run.status) + ' ' + run.output + run.errors;
        };
        QCOMPARE(test("ntfy"), "0 ntfy (ntfy): Delivered: HTTP 200\n");
        QVERIFY(test("hook").startsWith(
            "1 hook (Webhook): Not delivered: The variable HOOK_URL is not set"));
        QVERIFY(test("hook", {{"HOOK_URL", "file:///etc/hostname"}})
                    .contains("has to begin with https:// or http://"));
        QVERIFY(test("nobody").startsWith(
            "2 gensetctl: \"nobody\" is not allowed. Use one of: ntfy, hook."));
        // The mock is its own proxy, and so sees the whole URL.
        const QString url = services.urlOf(MessageType::Webhook);
        QVERIFY(test("hook", {{"HOOK_URL", url},
                              {"no_proxy", ""},
                              {"NO_PROXY", ""},
                              {"http_proxy", url.section('/', 0, 2)}})
                    .startsWith("0 "));
        QCOMPARE(services.linesWith("service", "webhook").first().value("target"), url);

        Service service(site.path, {"HOOK_URL=" + url});
        QVERIFY(service.hasStarted());
        QCOMPARE(test("hook"), "0 hook (Webhook): Delivered: HTTP 200\n");
        QTRY_VERIFY_WITH_TIMEOUT(service.said().contains("Message sent"), messagePatience);
    }
};

QTEST_GUILESS_MAIN(TestMessages)
#include "tst_messages.moc"
