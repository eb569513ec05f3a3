import static com.google.common.base.StandardSystemProperty.OS_NAME;

import com.google.common.base.StandardSystemProperty;
import org.apache.commons.lang3.SystemProperties;

class Libraries {
  void reads(StandardSystemProperty any, Setting setting) {
    SystemProperties.getProperty("shop.mode"); // want: "shop.mode"
    SystemProperties.getJavaIoTmpdir(); // want: "java.io.tmpdir"
    SystemProperties.getHttpProxyHost(); // want: "http.proxyHost"
    System.getProperty(SystemProperties.USER_NAME); // want: "user.name"
    StandardSystemProperty.USER_HOME.value(); // want: "user.home"
    OS_NAME.value(); // want: "os.name"
    any.value(); // want: a system property is read here
    System.getProperty(StandardSystemProperty.USER_DIR.key()); // want: "user.dir"

    StandardSystemProperty.USER_HOME.key();
    android.os.SystemProperties.getBoolean("ro.debuggable", false);
    setting.value();
  }

  record Setting(String value) {}
}
