import java.util.List;
import org.springframework.data.elasticsearch.repository.ElasticsearchRepository;

interface Books extends ElasticsearchRepository<Book, String> {
  List<Book> findByIsbnOrderByPagesDescShelfAsc(String isbn);
}
