#include "outlets/messages/transfer.h"

#include "support/tr.h"

#include <QFile>
#include <QHostAddress>
#include <QNetworkProxyFactory>

#include <curl/curl.h>

#include <algorithm>
#include <memory>

namespace {

constexpr long connectSeconds = 10;
constexpr long wholeSeconds = 30;
constexpr qsizetype longestAnswer = 65536;

struct Exchange
{
    QByteArrayView unsent;
    QByteArray body;
    const std::atomic_bool &isCancelled;
    /// The mail address whose answer is awaited, and those that were refused.
    QByteArray offered;
    QByteArrayList refused;
};

size_t giveBytes(char *buffer, size_t size, size_t count, void *data)
{
    QByteArrayView &unsent = static_cast<Exchange *>(data)->unsent;
    const qsizetype length = std::min(qsizetype(size * count), unsent.size());
    std::copy_n(unsent.data(), length, buffer);
    unsent = unsent.sliced(length);
    return size_t(length);
}

size_t takeBody(char *bytes, size_t size, size_t count, void *data)
{
    QByteArray &body = static_cast<Exchange *>(data)->body;
    body.append(bytes, std::min(qsizetype(size * count), longestAnswer - body.size()));
    return size * count;
}

size_t takeMailReply(char *bytes, size_t size, size_t count, void *data)
{
    auto &exchange = *static_cast<Exchange *>(data);
    const QByteArray line = QByteArray(bytes, qsizetype(size * count)).trimmed();
    // The answer to QUIT is no news.
    if (!line.startsWith("221"))
        exchange.body = line;
    if (const QByteArray address = std::exchange(exchange.offered, {});
        !address.isEmpty() && !line.startsWith('2'))
        exchange.refused << address + ": " + line;
    return size * count;
}

int noteMailCommand(CURL *, curl_infotype type, char *bytes, size_t size, void *data)
{
    constexpr QByteArrayView offer("RCPT TO:");
    if (const QByteArrayView line(bytes, qsizetype(size));
        type == CURLINFO_HEADER_OUT && line.startsWith(offer))
        static_cast<Exchange *>(data)->offered = line.sliced(offer.size()).toByteArray().trimmed();
    return 0;
}

int checkCancelled(void *data, curl_off_t, curl_off_t, curl_off_t, curl_off_t)
{
    return static_cast<Exchange *>(data)->isCancelled ? 1 : 0;
}

using CurlList = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

CurlList curlListOf(const QByteArrayList &entries)
{
    curl_slist *list = nullptr;
    for (const QByteArray &entry : entries)
        list = curl_slist_append(list, entry.constData());
    return {list, curl_slist_free_all};
}

// libcurl knows the proxy variables, but not the settings of Windows or of a desktop.
void useSystemProxy(CURL *curl, const QUrl &url)
{
    for (const char *name :
         {"http_proxy", "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"}) {
        if (qEnvironmentVariableIsSet(name))
            return;
    }
    if (isLoopback(url))
        return;
    const QNetworkProxy proxy =
        QNetworkProxyFactory::systemProxyForQuery(QNetworkProxyQuery(url)).value(0);
    if (proxy.hostName().isEmpty())
        return;
    QUrl place;
    place.setScheme(proxy.type() == QNetworkProxy::Socks5Proxy ? "socks5h" : "http");
    place.setHost(proxy.hostName());
    place.setPort(proxy.port());
    if (!proxy.user().isEmpty()) {
        place.setUserName(proxy.user());
        place.setPassword(proxy.password());
    }
    curl_easy_setopt(curl, CURLOPT_PROXY, place.toEncoded().constData());
}

// Not libcurl's longer message, which names the host.
Delivery failureOf(CURLcode code)
{
    using enum Delivery::Result;
    switch (code) {
    case CURLE_COULDNT_RESOLVE_HOST:
        return {Unreached,
                Tr::tr("The server's name is not found. Check the address and the network.")};
    case CURLE_COULDNT_RESOLVE_PROXY:
    case CURLE_COULDNT_CONNECT:
        return {
            Unreached,
            Tr::tr("No connection could be made. Check the address, the network and any proxy.")};
    case CURLE_OPERATION_TIMEDOUT:
        return {Unreached, Tr::tr("The server did not answer in time.")};
    case CURLE_PEER_FAILED_VERIFICATION:
        // A hotel's or a firewall's login page does this too, and passes.
        return {Unreached, Tr::tr("The server's certificate is not trusted, or is for another "
                                  "name. For a private authority, give ca_file.")};
    case CURLE_SSL_CACERT_BADFILE:
        return {Misconfigured, Tr::tr("The ca_file cannot be read.")};
    case CURLE_USE_SSL_FAILED:
        return {Misconfigured,
                Tr::tr("The mail server offers no TLS. Use smtps://, or allow mail without TLS.")};
    case CURLE_LOGIN_DENIED:
        return {Misconfigured, Tr::tr("The server refuses the user name or the password.")};
    case CURLE_URL_MALFORMAT:
        return {Misconfigured, QString::fromUtf8(curl_easy_strerror(code))};
    default:
        return {Unreached, QString::fromUtf8(curl_easy_strerror(code))};
    }
}

} // namespace

bool isLoopback(const QUrl &url)
{
    return url.host() == u"localhost" || QHostAddress(url.host()).isLoopback();
}

void prepareTransfers()
{
    static const CURLcode prepared = curl_global_init(CURL_GLOBAL_DEFAULT);
    Q_UNUSED(prepared)
}

Transfer::Answer Transfer::perform(const std::atomic_bool &isCancelled) const
{
    // Closing the handle still calls back.
    Exchange exchange{body, {}, isCancelled};
    const std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> handle(curl_easy_init(),
                                                                     curl_easy_cleanup);
    CURL *curl = handle.get();
    if (!curl)
        return {failureOf(CURLE_FAILED_INIT)};
    curl_easy_setopt(curl, CURLOPT_URL,
                     url.toEncoded(QUrl::RemoveUserInfo | QUrl::RemoveFragment).constData());
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, connectSeconds);
    curl_easy_setopt(curl, CURLOPT_TIMEOUT, wholeSeconds);
    curl_easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
    curl_easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, checkCancelled);
    curl_easy_setopt(curl, CURLOPT_XFERINFODATA, &exchange);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, takeBody);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, &exchange);
    if (!caFile.isEmpty())
        curl_easy_setopt(curl, CURLOPT_CAINFO, QFile::encodeName(caFile).constData());
    if (!user.isEmpty()) {
        curl_easy_setopt(curl, CURLOPT_USERNAME, user.toUtf8().constData());
        curl_easy_setopt(curl, CURLOPT_PASSWORD, password.toUtf8().constData());
    }

    const bool isMail = !receivers.isEmpty();
    QByteArrayList entries = headers;
    for (const QString &receiver : receivers)
        entries << '<' + receiver.toUtf8() + '>';
    const CurlList list = curlListOf(entries);
    if (isMail) {
        const long level = tls == Tls::Required    ? CURLUSESSL_ALL
                           : tls == Tls::IfOffered ? CURLUSESSL_TRY
                                                   : CURLUSESSL_NONE;
        curl_easy_setopt(curl, CURLOPT_USE_SSL, level);
        curl_easy_setopt(curl, CURLOPT_MAIL_FROM,
                         QByteArray('<' + sender.toUtf8() + '>').constData());
        curl_easy_setopt(curl, CURLOPT_MAIL_RCPT, list.get());
        curl_easy_setopt(curl, CURLOPT_MAIL_RCPT_ALLLOWFAILS, 1L);
        curl_easy_setopt(curl, CURLOPT_DEBUGFUNCTION, noteMailCommand);
        curl_easy_setopt(curl, CURLOPT_DEBUGDATA, &exchange);
        curl_easy_setopt(curl, CURLOPT_VERBOSE, 1L);
        curl_easy_setopt(curl, CURLOPT_UPLOAD, 1L);
        curl_easy_setopt(curl, CURLOPT_READFUNCTION, giveBytes);
        curl_easy_setopt(curl, CURLOPT_READDATA, &exchange);
        curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, takeMailReply);
        curl_easy_setopt(curl, CURLOPT_HEADERDATA, &exchange);
    } else {
        useSystemProxy(curl, url);
        curl_easy_setopt(curl, CURLOPT_USERAGENT, "gensetdesk/" GENSETDESK_VERSION);
        curl_easy_setopt(curl, CURLOPT_HTTPHEADER, list.get());
        if (!body.isEmpty())
            curl_easy_setopt(curl, CURLOPT_POSTFIELDS, body.constData());
    }

    const CURLcode code = curl_easy_perform(curl);
    long status = 0;
    curl_off_t wait = 0;
    curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
    curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &wait);
    Answer answer{{},
                  isMail ? exchange.body.left(3).toInt() : int(status),
                  exchange.body,
                  std::chrono::seconds(std::clamp<curl_off_t>(wait, 0, 86400)),
                  exchange.refused};
    // A mail server's refusal says more than libcurl's name for it.
    if (code != CURLE_OK && !(isMail && answer.status >= 400))
        answer.failure = failureOf(code);
    return answer;
}
